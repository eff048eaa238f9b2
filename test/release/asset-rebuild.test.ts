// An owner's edits, one after another, in a copy of the project that has been built.
import { createHash } from 'node:crypto';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { filesBelow } from '../../scripts/lib/paths.mjs';
import { cleanEnvironment, copyCheckout, run } from './checkout';

const folder = mkdtempSync(join(tmpdir(), 'tap-bird-test-'));
const at = (path) => join(folder, path);

const start = (language = 'en') =>
  run(process.execPath, ['--import', 'tsx', 'scripts/assets/main.ts'], {
    cwd: folder,
    env: { ...cleanEnvironment(), TAP_BIRD_LANGUAGE: language },
  });

/** What a build says that it makes. */
async function build(language) {
  const { status, output } = await start(language);
  expect(status, output).toBe(0);
  return [...output.matchAll(/^(.*)\.\.\.$/gm)].map(([, line]) => line);
}

function edit(path, from, to) {
  const text = readFileSync(at(path), 'utf8');
  expect(text).toMatch(from);
  writeFileSync(at(path), text.replace(from, to));
}

const rename = (owner) => writeFileSync(at('assets/owner.json'), JSON.stringify(owner));

const hashesOfOutput = () =>
  ['assets.ts', 'languages.ts', ...filesBelow(at('.generated/files')).map((file) => `files/${file}`)].map(
    (file) =>
      `${file} ${createHash('sha256')
        .update(readFileSync(at(`.generated/${file}`)))
        .digest('hex')}`,
  );

beforeAll(async () => {
  copyCheckout(folder, { isInstalled: true });
  rename({});
  await build();
});
afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

test('a rename makes only what has the name in it, even if the menus use its characters too', async () => {
  rename({ name: '坊喆', rightsHolder: '工' });
  expect(await build()).toEqual([
    `Drawing: ${[...'坊喆'].map((character) => `logo/letter/${character.codePointAt(0)}`).join(', ')}`,
    'Drawing: share-card.svg',
    'Drawing 44 px characters: "喆"',
    'Packing the sheet: first',
    'Compressing: images/first.png, images/share.png',
  ]);
  const glyphs = JSON.parse(/BODY_GLYPHS.* = (.*);/.exec(readFileSync(at('.generated/assets.ts'), 'utf8'))[1]);
  expect([...'坊喆工'].map((character) => glyphs[character].at(-1))).toEqual([0, 0, 0]);
});

test('a repainted picture makes itself and its sheet', async () => {
  edit('assets/art/autumn/maple.svg', /fill="#\w+"/, 'fill="#123456"');
  expect(await build()).toEqual(['Drawing: autumn/maple', 'Compressing: images/places.png']);
});

test('a picture that the share card links to makes the card too', async () => {
  edit('assets/art/scenery/pagoda.svg', /fill="#\w+"/, 'fill="#123456"');
  expect(await build()).toEqual([
    'Drawing: scenery/pagoda',
    'Drawing: share-card.svg',
    'Compressing: images/first.png, images/share.png',
  ]);
});

test('a changed word draws only its new character', async () => {
  edit('assets/languages/zh.ts', "subtitle: '", "subtitle: '堃");
  expect(await build()).toEqual([
    'Drawing 44 px characters: "堃"',
    'Packing the sheet: first',
    'Compressing: images/first.png',
  ]);
});

test('a changed sound is made alone, once for two builds at a time, and in Chinese', async () => {
  appendFileSync(at('assets/sounds/recipes.ts'), 'Object.assign(recipes.flap, { peak: 0.123 });\n');
  expect((await Promise.all([build('zh'), build('zh')])).flat()).toEqual(['正在合成：sounds/flap.wav']);
});

test('a fault is told in Chinese, and costs the next build nothing', async () => {
  const owner = readFileSync(at('assets/owner.json'));
  rename({ name: '\u{20BD7}' });
  expect(await start('zh')).toEqual({
    status: 1,
    output: expect.stringMatching(/^assets.*都没有这个字.*zh-CN\.md。\n$/),
  });
  writeFileSync(at('assets/owner.json'), owner);
  expect(await build()).toEqual([]);
});

test('a change to the tools makes everything again, byte for byte as those builds left it', async () => {
  const before = hashesOfOutput();
  appendFileSync(at('scripts/lib/random.ts'), '// Changed.\n');
  const steps = (await build()).join('\n');
  expect(steps).toContain('Compressing: images/first.png, images/menus.png, images/places.png, images/share.png');
  expect(steps).toMatch(/Synthesising: .* more/);
  expect(hashesOfOutput()).toEqual(before);
});
