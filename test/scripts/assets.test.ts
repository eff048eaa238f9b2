import { join } from 'node:path';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { BODY_GLYPHS, FRAMES, HEADING_GLYPHS, SHEET_FILES, SKYLINES } from '../../.generated/assets';
import zh from '../../assets/languages/zh';
import { recipes } from '../../assets/sounds/recipes';
import { packSheet, SHEET_WIDTH } from '../../scripts/assets/atlas';
import { ASSET_FILES } from '../../scripts/assets/build';
import { checkLanguage } from '../../scripts/assets/languages';
import { packBoxes } from '../../scripts/assets/pack-boxes';
import { StepCache } from '../../scripts/assets/step-cache';
import { SAMPLE_RATE, synthesise } from '../../scripts/assets/voices';
import { testAtlas } from '../support/factory';
import { folderWith } from '../support/temporary';

const sheets = await Promise.all(SHEET_FILES.map(({ path }) => sharp(join(ASSET_FILES, path)).raw().toBuffer()));
const emptyCache = () => new StepCache(join(folderWith(), 'cache'), '', { write() {} });
const clamped = (value, size) => Math.min(size - 1, Math.max(0, value));
/** As the GPU has it: clamped to the sheet, and without colour where it is clear. */
function texel(sheet, x, y) {
  const at = (clamped(y, SHEET_FILES[sheet].height) * SHEET_WIDTH + clamped(x, SHEET_WIDTH)) * 4;
  return sheets[sheet][at + 3] === 0 ? [0, 0, 0, 0] : [...sheets[sheet].subarray(at, at + 4)];
}
const rows = [FRAMES, BODY_GLYPHS, HEADING_GLYPHS].flatMap(Object.entries);

describe('the atlas', () => {
  test('repeats the edge of every frame around it, so that filtering cannot bleed', () => {
    const bleeding = rows.filter(([, [x, y, width, height, , , , , , sheet]]) => {
      const pairs = [
        ...Array.from({ length: width }, (_, at) => [
          [x + at, y, 0, -1],
          [x + at, y + height - 1, 0, 1],
        ]),
        ...Array.from({ length: height }, (_, at) => [
          [x, y + at, -1, 0],
          [x + width - 1, y + at, 1, 0],
        ]),
      ].flat();
      return pairs.some(([u, v, du, dv]) => String(texel(sheet, u, v)) !== String(texel(sheet, u + du, v + dv)));
    });
    expect(bleeding).toEqual([]);
  });

  test('cuts a hill into columns that leave out only clear sky, and a fifth of its box in all', () => {
    const atlas = testAtlas();
    const area = ({ trim }) => trim.width * trim.height;
    let [whole, kept] = [0, 0];
    for (const name of Object.keys(SKYLINES)) {
      const [left, top, , , , , , , , sheet] = FRAMES[name];
      let edge = left;
      for (const column of atlas.columns(name)) {
        expect([column.frame.left, column.frame.bottom]).toEqual([
          expect.closeTo(edge),
          expect.closeTo(atlas.texture(name).frame.bottom),
        ]);
        edge = column.frame.right;
        let painted = 0;
        for (let y = top; y < Math.round(column.frame.top); y++)
          for (let x = Math.floor(column.frame.left); x < edge; x++) painted += texel(sheet, x, y)[3];
        expect(painted, name).toBe(0);
        kept += area(column);
      }
      expect(edge).toBeCloseTo(atlas.texture(name).frame.right);
      whole += area(atlas.texture(name));
    }
    expect(kept).toBeLessThan(0.8 * whole);
  });

  test('keeps its plain fill white and opaque', () => {
    expect(texel(0, FRAMES['ui/solid'][0], FRAMES['ui/solid'][1])).toEqual([255, 255, 255, 255]);
  });

  test("keeps the sky's fade white, whatever else is in the palette", () => {
    const [x, y, , height, , , , , , sheet] = FRAMES['ui/fade'];
    const shades = Array.from({ length: height - 1 }, (_, row) => texel(sheet, x, y + row + 1).slice(0, 3));
    expect(Math.min(...shades.flat())).toBeGreaterThan(252);
  });

  test('has every Chinese glyph at its full height, with no strokes lost', () => {
    const used = new Set(
      Object.values(zh.words)
        .join()
        .match(/\p{Script=Han}/gu),
    );
    expect([...used].filter((character) => BODY_GLYPHS[character][3] < 28)).toEqual(['一']);
  });

  test('packs any boxes within the width, and none over another', () => {
    const size = fc.record({ width: fc.integer({ min: 1, max: 200 }), height: fc.integer({ min: 1, max: 200 }) });
    const property = fc.property(fc.array(size, { maxLength: 20 }), (sizes) => {
      const { height, boxes } = packBoxes(sizes, 200);
      expect(sizes.map((each) => boxes.get(each))).toMatchObject(sizes.map((each) => ({ ...each })));
      const all = [...boxes.values()];
      const precedes = (a, b) => a.x + a.width <= b.x || a.y + a.height <= b.y;
      expect(all.filter((a) => a.x < 0 || a.y < 0 || a.x + a.width > 200 || a.y + a.height > height)).toEqual([]);
      expect(all.filter((a) => all.some((b) => a !== b && !precedes(a, b) && !precedes(b, a)))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test('fills a gap with what fits, and grows no taller for the rest', () => {
    const [large, small, tall] = [
      { width: 70, height: 50 },
      { width: 30, height: 50 },
      { width: 10, height: 51 },
    ];
    const { height, boxes } = packBoxes([large], 100, [tall, small, { ...small }]);
    expect([height, boxes.size, boxes.get(small)]).toMatchObject([50, 2, { x: 70, y: 0, ...small }]);
  });

  test('names a picture that is wider than a sheet', async () => {
    const picture = { name: 'wide', top: 0, density: 1, raster: { width: 1025, height: 1, pixels: [] } };
    await expect(packSheet(emptyCache(), 'first', [picture])).rejects.toThrow(
      'The art for wide is wider than a sheet.',
    );
  });

  test('says so when it is full', async () => {
    const picture = { name: 'big', top: 0, density: 1, raster: { width: 1000, height: 1100, pixels: [] } };
    await expect(packSheet(emptyCache(), 'big', [picture, { ...picture }])).rejects.toThrow(
      /"big" is full: its pictures take 105%/,
    );
  });
});

describe('the words', () => {
  test('a language that lacks a word, or a placeholder, fails the build by name', () => {
    const words = { ...zh.words, home: undefined, best: 'Best' };
    expect(() => checkLanguage('xx', { ...zh, words }, zh)).toThrow(
      'In assets/languages/xx.ts: words.best must have the placeholders {0}; words.home is missing.',
    );
  });
});

test.each(Object.keys(recipes))(
  'the sound %s is audible, and has no clipping, offset or click at either end',
  (name) => {
    const samples = synthesise(recipes[name]);
    const loudest = (part) => part.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
    const halfMs = SAMPLE_RATE / 2000;
    expect(loudest(samples)).toBeGreaterThan(0.1);
    expect(loudest(samples)).toBeLessThan(0.75);
    expect(Math.abs(samples.reduce((sum, sample) => sum + sample) / samples.length)).toBeLessThan(0.005);
    expect([samples[0], samples.at(-1)].map(Math.abs)).toEqual([0, 0]);
    expect(loudest(samples.subarray(0, halfMs))).toBeLessThan(loudest(samples) / 4);
    expect(loudest(samples.subarray(-halfMs))).toBeLessThan(0.005);
  },
);
