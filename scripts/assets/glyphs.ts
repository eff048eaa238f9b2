import { readFileSync } from 'node:fs';
import opentype from 'opentype.js';
import { DIGIT_ADVANCE, DIGIT_STROKES } from '../../assets/digits';
import { UserError } from '../lib/cli.mjs';
import { FONT_FILE, type Picture, rasterise, trimmed } from './raster';

const font = opentype.parse(new Uint8Array(readFileSync(FONT_FILE)).buffer);
/** The baseline's depth below the top of the em square. */
const BASELINE = 0.86;
const MARGIN = 12;
const SHADE_STEP = 64;
const SCORE_EM = 120;

export function checkFontHas(text: string, where: string): void {
  const missing = [...new Set(text)].filter(
    (character) => character !== '\n' && font.charToGlyphIndex(character) === 0,
  );
  if (missing.length > 0) {
    throw new UserError(
      `The font, ZCOOL KuaiLe, has no glyph for ${missing.map((c) => `"${c}"`).join(', ')} in ${where}.`,
    );
  }
}

function drawGlyph(name: string, em: number, width: number, density: number, drawing: string): Picture {
  const side = Math.ceil(em * 1.25) + 2 * MARGIN;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}">
    <g transform="translate(${MARGIN} ${MARGIN})" stroke-linejoin="round" stroke-linecap="round">${drawing}</g></svg>`;
  return trimmed({ name, raster: rasterise(svg, density), density, width, height: em, left: -MARGIN, top: -MARGIN });
}

/** A digit's stroke at a size. `weight` and `shift` are in hundredths of it. */
const digitStroke = (digit: string, em: number, colour: string, weight: number, shift = ''): string =>
  `<path d="${DIGIT_STROKES[Number(digit)]}" transform="scale(${em / 100}) ${shift}" fill="none" stroke="${colour}" stroke-width="${weight}"/>`;

/** Written out here because the library's own `toPathData` puts NaN into some glyphs, which then lose strokes. */
function outlineOf(character: string, em: number): string {
  const { commands } = font.getPath(character, 0, em * BASELINE, em);
  return commands
    .map(
      (command) =>
        command.type +
        ['x1', 'y1', 'x2', 'y2', 'x', 'y'].flatMap((key) => Reflect.get(command, key)?.toFixed(2) ?? []).join(' '),
    )
    .join('');
}

function drawCharacter(character: string, em: number): Picture {
  if (/\d/.test(character))
    return drawGlyph(character, em, DIGIT_ADVANCE * em, 1, digitStroke(character, em, '#fff', 10));
  // The font's Latin letters are lighter than its Chinese, so they get a stroke.
  const stroke = character < '\u0080' ? `stroke="#fff" stroke-width="${em * 0.022}"` : '';
  return drawGlyph(
    character,
    em,
    font.getAdvanceWidth(character, em),
    1,
    `<path d="${outlineOf(character, em)}" fill="#fff" ${stroke}/>`,
  );
}

/** A few shades smooth a letter's edge well enough, and hundreds of glyphs then pack much smaller. */
function withFewerShades(picture: Picture): Picture {
  const pixels = Buffer.from(
    picture.raster.pixels.map((value) => Math.min(255, Math.round(value / SHADE_STEP) * SHADE_STEP)),
  );
  return { ...picture, raster: { ...picture.raster, pixels } };
}

/** White glyphs, `em` texels high, for labels to scale and tint. Each is named by its character. */
export const drawGlyphs = (characters: string, em: number): Picture[] =>
  [...new Set(characters)]
    .filter((character) => character !== '\n')
    .sort()
    .map((character) => withFewerShades(drawCharacter(character, em)));

/** The score's digits: cream, with an ink edge that reads against any sky. */
export const drawDigits = (): Picture[] =>
  [...'0123456789'].map((digit) => {
    const layers = [
      digitStroke(digit, SCORE_EM, '#33263b', 27, 'translate(1.5 4)'),
      digitStroke(digit, SCORE_EM, '#33263b', 27),
      digitStroke(digit, SCORE_EM, '#fff6e0', 17),
    ];
    return drawGlyph(`digit/${digit}`, SCORE_EM, DIGIT_ADVANCE * SCORE_EM, 1.5, layers.join(''));
  });
