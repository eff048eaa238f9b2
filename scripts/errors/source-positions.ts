import { existsSync, readFileSync } from 'node:fs';
import { SourceMap, type SourceMapping } from 'node:module';
import { join, posix } from 'node:path';

/** A script's path or address, with a line and a column, as in a stack from V8 or JavaScriptCore. */
const POSITION = /([^\s()@]+\.js):(\d+):(\d+)/g;

/** The script's path within the package. Each host puts something of its own in front. */
function mappedPath(address: string, mapsFolder: string): string | undefined {
  const segments = address.split('/').filter((segment) => segment !== '..');
  return segments
    .map((_, first) => segments.slice(first).join('/'))
    .find((path) => existsSync(join(mapsFolder, `${path}.map`)));
}

/** Rewrites each position in a built script as the position in the source. Any other text is left as it is. */
export function withSourcePositions(stack: string, mapsFolder: string): string {
  return stack.replace(POSITION, (position, address: string, line: string, column: string) => {
    const path = mappedPath(address, mapsFolder);
    if (!path) return position;
    const map = new SourceMap(JSON.parse(readFileSync(join(mapsFolder, `${path}.map`), 'utf8')));
    const entry: Partial<SourceMapping> = map.findEntry(Number(line) - 1, Number(column) - 1);
    // Past the end of the script, Node gives the last entry that there is.
    if (entry.generatedLine !== Number(line) - 1) return position;
    const { originalSource = '', originalLine = 0, originalColumn = 0 } = entry;
    return `${posix.join('dist', posix.dirname(path), originalSource)}:${originalLine + 1}:${originalColumn + 1}`;
  });
}
