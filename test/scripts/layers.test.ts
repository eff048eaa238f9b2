import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/lib/paths.mjs';
import { folderWith } from '../support/temporary';

const BREACHES = {
  'src/rules/a.ts': "export * from '../save/save';",
  'src/rules/b.ts': 'export const b = Math.PI;',
  'src/race/a.ts': "export * from '../../adapter';",
  'src/world/a.ts': "export * from '../navigation/screen';",
  'src/flying/a.ts': "export * from '../features/maker/editor';",
  'src/features/levels/a.ts': "export * from '../maker/editor';",
  'src/features/levels/b.ts': "export * from '../../game/game';",
  'src/features/maker/a.ts': 'wx.triggerGC();',
  'src/game/a.ts': "export * from 'pixi.js';",
  'src/open-data/a.ts': "export * from '../save/save';",
  'check/a.ts': "export * from '../src/navigation/screen';",
  'adapter/a.ts': "export * from '../src/rules/field';",
};

/** Runs Biome on these files alone, with no git anywhere. */
function biomeOn(files, ...args) {
  const folder = folderWith(files);
  cpSync(join(ROOT, 'biome.jsonc'), join(folder, 'biome.jsonc'));
  const biome = join(ROOT, 'node_modules/@biomejs/biome/bin/biome');
  return spawnSync(process.execPath, [biome, ...args, '--reporter=github'], {
    cwd: folder,
    encoding: 'utf8',
  });
}

test("the linter minds the layout of code, but not of the owner's files, what is built or the system's litter", () => {
  const json = '\uFEFF{\r\n    "a": [\r\n\t1]}';
  const owners = ['assets/owner.json', 'game.json', 'project.config.json', 'project.private.config.json'];
  const others = ['src/._a.ts', '._game.ts', 'dist/game.js', '.generated/assets.ts', 'my-game/dist/game.js'];
  const files = Object.fromEntries([...owners.map((name) => [name, json]), ...others.map((name) => [name, '\0 ('])]);
  const check = (more) => biomeOn({ ...files, ...more }, 'check', '--error-on-warnings').status;
  expect([check({}), check({ 'assets/a.ts': 'export   const a = 1' })]).toEqual([0, 1]);
});

test('the linter refuses an import or a global from the wrong layer, and no other', () => {
  const { stdout } = biomeOn({ ...BREACHES, 'src/save/a.ts': "export * from '../rules/run';" }, 'lint');
  const refused = stdout
    .replaceAll('\\', '/')
    .match(/(?<=noRestricted\w+,file=[^,]*)(src\/[\w/-]+|check|adapter)\/\w\.ts/g);
  expect(refused.sort()).toEqual(Object.keys(BREACHES).sort());
});
