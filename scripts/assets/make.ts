// Makes every generated asset. It runs in a process of its own, so a rebuild reads the strings and recipes afresh.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FIRST_CAPTIONS, FIRST_WORDS, SHEETS, type SheetName, sheetOfFrame } from '../../assets/sheets';
import { ROOTS, recipes } from '../../assets/sounds/recipes';
import { LOOSE_CHARACTERS, statutoryWords } from '../../assets/strings';
import { courseToText } from '../../src/formats/course-text';
import { runCommand } from '../lib/cli.mjs';
import { ROOT } from '../lib/paths.mjs';
import { readJsonObject } from '../lib/text-file.mjs';
import { drawArt, drawLogo } from './art';
import { ASSET_FILES, ASSET_MODULE, LANGUAGES_MODULE } from './build';
import { drawCard } from './cards';
import { checkFontHas } from './fonts';
import { drawDigits, drawGlyphs } from './glyphs';
import { languagesModule, readLanguages } from './languages';
import { readLevels } from './levels';
import { layOutLogo } from './logo';
import { fieldIn, type Owner, readOwner } from './owner.mjs';
import { palettePng } from './palette-png';
import type { Picture } from './raster';
import { packAtlas } from './sheets';
import { skylinesOf } from './skylines';
import { encodeSound } from './sound-files';

/** Glyph heights in texels. */
const BODY_EM = 44;
const HEADING_EM = 72;

const charactersOf = (table: Record<string, string>, owner: Owner): string =>
  Object.values(table)
    .join('')
    .replace(/\{(?:\d|(name|englishName))\}/g, (_, field?: 'name' | 'englishName') => (field ? owner[field] : ''));

const only = (table: Record<string, string>, keys: readonly string[]): Record<string, string> =>
  Object.fromEntries(Object.entries(table).filter(([key]) => keys.includes(key)));

function writeFile(path: string, content: Buffer): string {
  mkdirSync(dirname(join(ASSET_FILES, path)), { recursive: true });
  writeFileSync(join(ASSET_FILES, path), content);
  return path;
}

await runCommand(async () => {
  const owner = readOwner();
  for (const [field, text] of Object.entries(owner)) checkFontHas(String(text), fieldIn(field, 'assets/owner.json'));
  const languages = await readLanguages();
  const fixed =
    charactersOf(statutoryWords, owner) + LOOSE_CHARACTERS + owner.ageRating + owner.rightsHolder + owner.filingNumber;
  checkFontHas(fixed, 'assets/strings.ts');
  let [strings, headings, firstStrings, firstHeadings] = [fixed, '', fixed, ''];
  for (const [code, language] of languages) {
    const baked = language.name + charactersOf(language.headings, owner) + charactersOf(language.words, owner);
    checkFontHas(baked, `assets/languages/${code}.ts`);
    strings += baked;
    headings += charactersOf(language.headings, owner);
    firstStrings += charactersOf(
      only({ ...language.headings, ...language.words }, [...FIRST_WORDS, ...FIRST_CAPTIONS]),
      owner,
    );
    firstHeadings += charactersOf(only(language.headings, FIRST_WORDS), owner);
  }

  const logo = layOutLogo(owner.name);
  const frames = [...drawArt(), ...drawLogo(logo), ...drawDigits()];
  const body = drawGlyphs(strings, BODY_EM);
  const heading = drawGlyphs(headings, HEADING_EM);
  const fade = frames.find(({ name }) => name === 'ui/fade');
  const homeOfGlyph =
    (first: string) =>
    (glyph: Picture): [Picture, SheetName] => [glyph, first.includes(glyph.name) ? 'first' : 'menus'];
  const { sheets, table } = packAtlas(
    new Map([
      ...frames.map((frame): [Picture, SheetName] => [frame, sheetOfFrame(frame.name)]),
      ...body.map(homeOfGlyph(firstStrings)),
      ...heading.map(homeOfGlyph(firstHeadings)),
    ]),
  );

  rmSync(ASSET_FILES, { recursive: true, force: true });
  const sheetFiles = await Promise.all(
    sheets.map(async ({ raster }, index) => ({
      name: SHEETS[index],
      path: writeFile(`images/${SHEETS[index]}.png`, await palettePng(raster, fade?.raster)),
      height: raster.height,
    })),
  );
  const exported = {
    SHARE_PICTURE: writeFile('images/share.png', await palettePng(drawCard('share-card.svg', owner.name))),
    SOUND_FILES: Object.fromEntries(
      Object.entries(recipes).map(([name, recipe]) => [
        name,
        writeFile(`sounds/${name.toLowerCase()}.${recipe.format}`, encodeSound(recipe)),
      ]),
    ),
    ROOTS,
    LEVEL_COURSES: readLevels().map(({ course }) => courseToText(course)),
    FRAMES: table(frames),
    SKYLINES: skylinesOf(frames),
    LOGO: logo.map(({ frame, x, y, sways }) => ({ frame, x, y, sways })),
    OWNER: owner,
    VERSION: /^[\d.]*/.exec(String(readJsonObject(join(ROOT, 'package.json')).version))?.[0],
  };
  const lines = Object.entries(exported).map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`);
  const sheetName = SHEETS.map((name) => `'${name}'`).join(' | ');
  lines.push(
    `export const SHEET_FILES: { name: ${sheetName}; path: string; height: number }[] = ${JSON.stringify(sheetFiles)};`,
    `export const BODY_GLYPHS: Record<string, number[]> = ${JSON.stringify(table(body))};`,
    `export const HEADING_GLYPHS: Record<string, number[]> = ${JSON.stringify(table(heading))};`,
  );
  writeFileSync(LANGUAGES_MODULE, languagesModule(languages));
  writeFileSync(ASSET_MODULE, `// Made by scripts/assets/make.ts.\n${lines.join('\n')}\n`);
});
