import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { type BuildFailure, buildSync } from 'esbuild';
import { filesBelow } from '../lib/paths.mjs';

const STACK_FRAME = /^\s+at (?:async )?(?:.*? \()?(.+?):(\d+):\d+\)?(?: \{)?$/gm;
const CAUSE = /^\w*Error\b.*$/m;

/** Bad syntax and bad imports, which Node reports with no line, or from inside its loader. */
function faultsInText(root: string, entry: string): string[] {
  const sources = filesBelow(join(root, 'assets')).filter((file) => /(?<!\.d)\.ts$/.test(file));
  try {
    buildSync({
      absWorkingDir: root,
      entryPoints: [entry, ...sources.map((file) => `assets/${file}`)],
      bundle: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
      outdir: 'unwritten',
      write: false,
      logLevel: 'silent',
    });
    return [];
  } catch (error) {
    return ((error as BuildFailure).errors ?? []).map(({ location, text }) =>
      location ? `${location.file}:${location.line}: ${text}` : text,
    );
  }
}

/** What a script printed as it failed, with any stack trace cut down to a file, a line and the cause. */
export function explainCrash(root: string, entry: string, printed: string): string {
  const text = stripVTControlCharacters(printed).replaceAll('\r', '').trim();
  const locations = [...text.matchAll(STACK_FRAME)].map(([, location = '', line]) => {
    const path = location.startsWith('file:') ? fileURLToPath(location) : location;
    return path.startsWith('node:') ? '' : `${relative(root, path).replaceAll(sep, '/')}:${line}`;
  });
  if (locations.length === 0) return text;
  const faults = faultsInText(root, entry);
  if (faults.length > 0) return faults.join('\n');
  const own = locations.filter((location) => location && !location.includes('node_modules/'));
  const location = own.find((each) => each.startsWith('assets/')) ?? own[0] ?? entry;
  return `${location}: ${CAUSE.exec(text)?.[0] ?? text.split('\n')[0]}`;
}
