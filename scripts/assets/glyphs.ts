import { DIGIT_ADVANCE, DIGIT_STROKES } from '../../assets/digits';
import { outlineOf } from './fonts';
import { type Picture, rasterise, trimmed } from './raster';
import { type Step, step } from './step';

/** The baseline's depth below the top of the em square. */
const BASELINE = 0.86;
const MARGIN = 12;
const SHADE_STEP = 64;
const SCORE_EM = 120;

function drawGlyph(name: string, em: number, width: number, density: number, drawing: string): Picture {
  const side = Math.ceil(em * 1.25) + 2 * MARGIN;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}">
    <g transform="translate(${MARGIN} ${MARGIN})" stroke-linejoin="round" stroke-linecap="round">${drawing}</g></svg>`;
  return trimmed({
    name,
    raster: rasterise(svg, density, name),
    density,
    width,
    height: em,
    left: -MARGIN,
    top: -MARGIN,
  });
}

/** A digit's stroke at a size. `weight` and `shift` are in hundredths of it. */
const digitStroke = (digit: string, em: number, colour: string, weight: number, shift = ''): string =>
  `<path d="${DIGIT_STROKES[Number(digit)]}" transform="scale(${em / 100}) ${shift}" fill="none" stroke="${colour}" stroke-width="${weight}"/>`;

/** A character's advance, and its shape as SVG. */
function shapeOf(character: string, em: number): [width: number, drawing: string] {
  // The font's full stop looks like a comma.
  if (character === '.')
    return [0.26 * em, `<circle cx="${0.13 * em}" cy="${0.78 * em}" r="${0.07 * em}" fill="#fff"/>`];
  if (/\d/.test(character)) return [DIGIT_ADVANCE * em, digitStroke(character, em, '#fff', 10)];
  // The font's Latin letters are lighter than its Chinese, so they get a stroke.
  const stroke = character < '\u0080' ? `stroke="#fff" stroke-width="${em * 0.022}"` : '';
  const { path, advance } = outlineOf(character, em, 0, em * BASELINE);
  return [advance, `<path d="${path}" fill="#fff" ${stroke}/>`];
}

/** A few shades smooth a letter's edge well enough, and hundreds of glyphs then pack much smaller. */
function withFewerShades(picture: Picture): Picture {
  const pixels = Buffer.from(
    picture.raster.pixels.map((value) => Math.min(255, Math.round(value / SHADE_STEP) * SHADE_STEP)),
  );
  return { ...picture, raster: { ...picture.raster, pixels } };
}

const drawCharacter = (character: string, em: number, width: number, drawing: string): Picture =>
  withFewerShades(drawGlyph(character, em, width, 1, drawing));

/** White glyphs, `em` texels high, for labels to scale and tint. Each is named by its character. */
export const glyphSteps = (characters: string, em: number): Step<Picture>[] =>
  [...new Set(characters)]
    .filter((character) => character !== '\n')
    .sort()
    .map((character) => step(`"${character}"`, drawCharacter, character, em, ...shapeOf(character, em)));

/** The score's digits: cream, with an ink edge that reads against any sky. */
export const digitSteps = (): Step<Picture>[] =>
  [...'0123456789'].map((digit) => {
    const layers = [
      digitStroke(digit, SCORE_EM, '#33263b', 27, 'translate(1.5 4)'),
      digitStroke(digit, SCORE_EM, '#33263b', 27),
      digitStroke(digit, SCORE_EM, '#fff6e0', 17),
    ];
    const name = `digit/${digit}`;
    return step(name, drawGlyph, name, SCORE_EM, DIGIT_ADVANCE * SCORE_EM, 1.3, layers.join(''));
  });
