import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { withSourcePositions } from '../../scripts/errors/source-positions';
import { folderWith } from '../support/temporary';

/** The stack of a real error from a minified bundle that the host knows as `address`, and the folder of its map. */
async function crash(output, address) {
  const folder = folderWith({ 'src/bird.ts': `const wings: number = 2;\n\nthrow new Error('no ' + wings);\n` });
  const options = { absWorkingDir: folder, entryPoints: ['src/bird.ts'], outfile: join('dist', output), minify: true };
  await build({ ...options, sourcemap: 'external' });
  const { outputFiles } = await build({ ...options, write: false });
  try {
    runInNewContext(outputFiles[0].text, {}, { filename: address, displayErrors: false });
  } catch ({ stack }) {
    return { stack: stack.split('\n').slice(0, 2).join('\n'), maps: join(folder, 'dist') };
  }
}

test.each([
  ['game.js', 'game.js'],
  ['game.js', 'https://usr/game.js'],
  ['open-data/index.js', 'package/open-data/index.js'],
])('an error in %s, known to the host as %s, is traced to its source', async (output, address) => {
  const { stack, maps } = await crash(output, address);
  expect(withSourcePositions(stack, maps)).toBe('Error: no 2\n    at src/bird.ts:3:7');
});

test("WeChat's own scripts, and a line that the script does not have, are left as they are", async () => {
  const { maps } = await crash('game.js', 'game.js');
  const stack = 'a@https://lib/WAGame.js:1:20\nb@game.js:900:4';
  expect(withSourcePositions(stack, maps)).toBe(stack);
});
