import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { filesBelow, ROOT } from '../../scripts/lib/paths.mjs';

/** The path in any import or re-export. Imports of types count, which a bundler would not see. */
const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?'(\.[^']*)'/g;

/** Each circle that a depth-first walk closes, as the files along it. */
function circlesIn(sources: Map<string, string>) {
  const circles = [];
  const finished = new Set();
  function visit(file, trail) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    if (trail.includes(file) || finished.has(file)) return;
    for (const [, request] of sources.get(file).matchAll(RELATIVE_IMPORT)) {
      const base = posix.join(posix.dirname(file), request);
      const target = [base, `${base}.ts`, posix.join(base, 'index.ts')].find((path) => sources.has(path));
      // A file may import itself to get the list of its own exports, which orders nothing.
      if (target && target !== file) visit(target, [...trail, file]);
    }
    finished.add(file);
  }
  for (const file of sources.keys()) visit(file, []);
  return circles;
}

test('a circle is found through a type, a re-export and a folder', () => {
  const sources = new Map([
    ['a.ts', "import type { B } from './b';"],
    ['b/index.ts', "export * from '../c';"],
    ['c.ts', "import './a';"],
  ]);
  expect(circlesIn(sources)).toEqual(['a.ts > b/index.ts > c.ts > a.ts']);
});

test.each(['src', 'check', 'adapter'])('%s/ has no import circle', (folder) => {
  const files = filesBelow(join(ROOT, folder)).filter((file) => file.endsWith('.ts'));
  const sources = new Map(files.map((file) => [file, readFileSync(join(ROOT, folder, file), 'utf8')]));
  expect(circlesIn(sources)).toEqual([]);
});
