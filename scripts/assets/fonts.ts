import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import opentype, { type Font } from 'opentype.js';
import { translated } from '../lib/language.mjs';
import { ROOT } from '../lib/paths.mjs';
import { ownerFault } from './faults.mjs';
import { codePointOf } from './owner.mjs';

export interface Typeface {
  readonly family: string;
  /** Brings its characters to the size of the main font's. */
  readonly scale: number;
  file(): string;
  font(): Font;
}

const OWNERS_FONT = 'assets/fallback.ttf';

const parse = (file: string): Font => opentype.parse(new Uint8Array(readFileSync(file)).buffer);

/** A font is parsed when a character first needs it, so most builds never open the large one. */
function typeface(family: string, path: string, scale: number): Typeface {
  const file = (): string => createRequire(import.meta.url).resolve(`@expo-google-fonts/${path}.ttf`);
  let font: Font | undefined;
  return { family, file, scale, font: () => (font ??= parse(file())) };
}

export const MAIN_TYPEFACE = typeface('ZCOOL KuaiLe', 'zcool-kuaile/400Regular/ZCOOLKuaiLe_400Regular', 1);
const TYPEFACES = [MAIN_TYPEFACE, typeface('Noto Sans SC', 'noto-sans-sc/600SemiBold/NotoSansSC_600SemiBold', 0.9)];

/** The last resort, for a name that is rarer still. */
function ownersTypeface(file: string): Typeface {
  let parsed: Font | undefined;
  function font(): Font {
    try {
      parsed ??= parse(file);
      return parsed;
    } catch {
      throw ownerFault(
        `${OWNERS_FONT} cannot be read as a font. It must be one .ttf or .otf font, not a .ttc collection.`,
        `${OWNERS_FONT} 无法作为字体读取。它必须是单个 .ttf 或 .otf 字体，不能是 .ttc 字体集。`,
      );
    }
  }
  return {
    get family(): string {
      return font().getEnglishName('fontFamily');
    },
    scale: 0.9,
    file: () => file,
    font,
  };
}
if (existsSync(join(ROOT, OWNERS_FONT))) TYPEFACES.push(ownersTypeface(join(ROOT, OWNERS_FONT)));

/** A font can map a character to a glyph that has no strokes. */
function draws(font: Font, character: string): boolean {
  const index = font.charToGlyphIndex(character);
  return (
    index > 0 && (/\s/.test(character) || font.glyphs.get(index).path.commands.some(({ type }) => /[LQC]/.test(type)))
  );
}

/** The first typeface that draws a character. With none, the build fails. */
export function typefaceOf(character: string, where = translated('the words', '界面文字')): Typeface {
  const found = TYPEFACES.find(({ font }) => draws(font(), character));
  if (found) return found;
  const families = TYPEFACES.map(({ family }) => family);
  throw ownerFault(
    `Neither ${families.join(' nor ')} has a glyph for "${character}" (${codePointOf(character)}) in ${where}. Save a font that has it as ${OWNERS_FONT}.`,
    `${where} 含有“${character}”（${codePointOf(character)}），但字体 ${families.join('、')} 都没有这个字。请把含有它的字体存为 ${OWNERS_FONT}。`,
  );
}

export function checkFontHas(text: string, where: string): void {
  for (const character of new Set(text)) if (character !== '\n') typefaceOf(character, where);
}

export interface Outline {
  /** Path data, with the baseline at `baseline`. */
  readonly path: string;
  readonly advance: number;
  readonly box: Record<'x1' | 'y1' | 'x2' | 'y2', number>;
}

export function outlineOf(character: string, em: number, left: number, baseline: number): Outline {
  const { font, scale } = typefaceOf(character);
  const advance = font().getAdvanceWidth(character, em);
  const shape = font().getPath(character, left + (advance * (1 - scale)) / 2, baseline, em * scale);
  // Written out here because the library's own `toPathData` puts NaN into some glyphs, which then lose strokes.
  const path = shape.commands.map(
    (command) =>
      command.type +
      ['x1', 'y1', 'x2', 'y2', 'x', 'y'].flatMap((key) => Reflect.get(command, key)?.toFixed(2) ?? []).join(' '),
  );
  return { path: path.join(''), advance, box: shape.getBoundingBox() };
}
