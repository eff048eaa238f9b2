import { readFileSync } from 'node:fs';
import opentype from 'opentype.js';
import { UserError } from '../lib/cli';
import { FONT_FILE, type Picture, rasterise, trimmed } from './raster';

const font = opentype.parse(new Uint8Array(readFileSync(FONT_FILE)).buffer);
/** The baseline's depth below the top of the em square. */
const BASELINE = 0.86;
const MARGIN = 12;

export function checkFontHas(text: string, where: string): void {
  const missing = [...new Set(text)].filter((character) => character !== '\n' && font.charToGlyphIndex(character) === 0);
  if (missing.length > 0) {
    throw new UserError(`The font, ZCOOL KuaiLe, has no glyph for ${missing.map((c) => `"${c}"`).join(', ')} in ${where}.`);
  }
}

function drawGlyph(name: string, character: string, em: number, density: number, paint: (path: string) => string): Picture {
  const path = font.getPath(character, MARGIN, MARGIN + em * BASELINE, em).toPathData(2);
  const side = Math.ceil(em * 1.25) + 2 * MARGIN;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}" stroke-linejoin="round">${paint(path)}</svg>`;
  const width = font.getAdvanceWidth(character, em);
  return trimmed({ name, raster: rasterise(svg, density), density, width, height: em, left: -MARGIN, top: -MARGIN });
}

/** White glyphs, `em` texels high, for labels to scale and tint. Each is named by its character. */
export const drawGlyphs = (characters: string, em: number): Picture[] =>
  [...new Set(characters)]
    .filter((character) => character !== '\n')
    .sort()
    .map((character) => drawGlyph(character, character, em, 1, (path) => `<path d="${path}" fill="#fff"/>`));

/** The score's digits: cream, with an ink edge that reads against any sky. */
export const drawDigits = (): Picture[] =>
  [...'0123456789'].map((digit) =>
    drawGlyph(
      `digit/${digit}`,
      digit,
      120,
      1.5,
      (path) => `
        <path d="${path}" transform="translate(2 5)" fill="#33263b" stroke="#33263b" stroke-width="13"/>
        <path d="${path}" fill="#33263b" stroke="#33263b" stroke-width="13"/>
        <path d="${path}" fill="#fff6e0" stroke="#fff6e0" stroke-width="4"/>`,
    ),
  );
