import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, test, vi } from 'vitest';
import { review } from '../../assets/store';
import { logoSteps } from '../../scripts/assets/art';
import { drawCard } from '../../scripts/assets/cards';
import { checkFontHas, MAIN_TYPEFACE, typefaceOf } from '../../scripts/assets/fonts';
import { glyphSteps } from '../../scripts/assets/glyphs';
import { layOutLogo } from '../../scripts/assets/logo';
import { readOwner } from '../../scripts/assets/owner.mjs';
import { rasterise } from '../../scripts/assets/raster';
import { storePapers } from '../../scripts/store/papers';
import { translator } from '../../src/ui/words';
import { folderWith } from '../support/temporary';

vi.mock('../../.generated/assets', () => ({ OWNER: { name: '飞{0}$&', englishName: '<A> & "{name}"' } }));

const resultsOf = (steps) => steps.map((step) => step.run());
const ownerFrom = (contents) => readOwner(join(folderWith({ 'owner.json': contents }), 'owner.json'));

describe("the owner's file", () => {
  const json = '{\r\n"rightsHolder": " 某某 网络 ", "filingNumber": "京ICP备12345678号-1X"}';

  test.each([json, `\uFEFF${json}`, Buffer.from(`\uFEFF${json}`, 'utf16le')])(
    'is read however it was saved, and needs no name (%#)',
    (contents) => {
      expect(ownerFrom(contents)).toEqual({
        name: '点点鸟',
        englishName: 'Tap Bird',
        ageRating: '',
        rightsHolder: '某某 网络',
        filingNumber: '京ICP备12345678号-1X',
        liveRaces: true,
        maker: true,
      });
    },
  );

  test.each([
    ['liveRaces', '好友同飞：'],
    ['maker', '自制路线：'],
  ])('can turn %s off, with false and nothing like it, and the review text follows', (name, paragraph) => {
    const [on, off] = [ownerFrom('{}'), ownerFrom(`{ "${name}": false }`)];
    expect(off).toEqual({ ...on, [name]: false });
    expect([on, off].map((owner) => review(owner).includes(paragraph))).toEqual([true, false]);
    for (const value of ['"false"', 'null', '0'])
      expect(() => ownerFrom(`{ "${name}": ${value} }`)).toThrow('must be true or false');
  });

  test.each([
    ['{"name": "竹林飞雀"}', '竹林飞雀'],
    ['{"name": "竹林飞雀", "englishName": ""}', '竹林飞雀'],
    ['{"name": "竹林飞雀", "englishName": "Finch"}', 'Finch'],
  ])('%s is %s in English', (contents, englishName) => {
    expect(ownerFrom(contents).englishName).toBe(englishName);
  });

  test.each([
    ['{"ageRating": 8}', /"ageRating" .* must be text/],
    ['{"owner": "x"}', /unknown field "owner"/],
    ['{"ageRating": "8+",}', /cannot be read as JSON/],
    [Buffer.from('{"rightsHolder": "\xc4\xb3\xb9\xab\xcb\xbe"}', 'latin1'), /Save the file as UTF-8/],
    ['{"name": " "}', /"name" .* is empty/],
    [`{"name": "${'鸟'.repeat(16)}"}`, /"name" .* is too long/],
    [`{"englishName": "${'a'.repeat(31)}"}`, /"englishName" .* is too long/],
    ['{"name": "小鸟🐦"}', /has an emoji, 🐦/],
    ['{"name": "小\u200B鸟"}', /invisible character, U\+200B/],
  ])('has its fault named (%#)', (contents, message) => {
    expect(() => ownerFrom(contents)).toThrow(message);
  });
});

test('names stay as they were typed', () => {
  expect(translator(() => 'zh')('cardClassic', 7)).toBe('我在飞{0}$&飞了 7 分，你呢？');
  expect(translator(() => 'en')('cardClassic', 7)).toBe('I scored 7 in <A> & "{name}". How far can you fly?');
});

describe('a character', () => {
  const drawn = (text) =>
    rasterise(
      `<svg xmlns="http://www.w3.org/2000/svg" width="90" height="50"><text y="40" font-size="40">${text}</text></svg>`,
      1,
      'a drawing',
    ).pixels;

  test('that the main font lacks is drawn from the fallback, in labels and in art', () => {
    const rare = [...'昇玥喆堃'];
    expect(rare.map((character) => typefaceOf(character).family)).toEqual(Array(4).fill('Noto Sans SC'));
    for (const { raster } of resultsOf(glyphSteps(rare.join(''), 46))) expect(raster.height).toBeGreaterThan(34);
    // Boxes would all look the same.
    expect(new Set(['', ...rare].map((text) => drawn(`鸟<tspan>${text}</tspan>`).toString('hex'))).size).toBe(5);
  });

  test('that the main font maps but draws empty counts as missing there', () => {
    const glyph = MAIN_TYPEFACE.font().charToGlyph('鸟');
    const { commands } = glyph.path;
    glyph.path.commands = [];
    const { family } = typefaceOf('鸟');
    glyph.path.commands = commands;
    expect([family, typefaceOf('鸟').family]).toEqual(['Noto Sans SC', 'ZCOOL KuaiLe']);
  });

  test('that no font has fails the build, by name', () => {
    expect(() => checkFontHas('飞 ok 🐦', 'a string')).toThrow('a glyph for "🐦" (U+1F426) in a string');
  });

  test.each(['🐦', '飞<tspan x="1">鸟</tspan>🐦', '<tspan>🐦</tspan>', '&#x1F426;', '&#128038;', '<![CDATA[🐦]]>'])(
    'that no font has fails in the text %s',
    (text) => {
      expect(() => drawn(text)).toThrow('a glyph for "🐦" (U+1F426) in a drawing');
    },
  );
});

describe('the logo', () => {
  const chinese = Array.from({ length: 15 }, (_, more) => '翻麟霸露魔鹰疆攀耀藏戴繁警馨赢'.slice(0, more + 1));

  test.each([...chinese, 'Zip', 'Bamboo Flyer', 'W'.repeat(30), 'Q版飞鸟2', 'A<&$&{0}"B'])(
    'of %s keeps to its place on the title, and to its share of the atlas',
    (name) => {
      const pieces = layOutLogo(name);
      expect(pieces.filter(({ x, y, width, height }) => Math.abs(x) + width / 2 > 345 || y + height > 300)).toEqual([]);
      const texels = resultsOf(logoSteps(pieces)).reduce((sum, { raster }) => sum + raster.width * raster.height, 0);
      expect(texels).toBeLessThan(180_000);
    },
  );

  test.each(chinese.slice(0, 8))('spells %s on lanterns, in reading order', (name) => {
    const letters = layOutLogo(name).filter(({ frame }) => frame.startsWith('logo/letter/'));
    letters.sort((a, b) => Number(a.y > 100) - Number(b.y > 100) || a.x - b.x);
    expect(String.fromCodePoint(...letters.map(({ frame }) => frame.split('/')[2]))).toBe(name);
  });

  test.each(['share-card.svg', 'icon.svg'])('%s follows the name', (card) => {
    expect(drawCard(card, '飞雀').pixels.equals(drawCard(card, '飞鸟').pixels)).toBe(false);
  });
});

test("the store's icon is 144 px, and its descriptions have the owner's name and fit with the longest", async () => {
  const name = 'Thirty letters & <one> $& more';
  const papers = await storePapers(ownerFrom(JSON.stringify({ name, rightsHolder: '王喆' })));
  expect(await sharp(papers.get('icon-144.png')).metadata()).toMatchObject({ width: 144, height: 144, format: 'png' });
  expect(String(papers.get('listing.txt'))).toContain(name);
  expect(String(papers.get('review.txt'))).toContain(`游戏名称：${name}\n著作权人：王喆\n游戏类型`);
});
