// Makes every generated asset. It runs in a process of its own, so a rebuild reads the strings and recipes afresh.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SHEETS, type SheetName, sheetOfFrame } from '../../assets/sheets';
import { ROOTS, recipes } from '../../assets/sounds/recipes';
import { courseToText } from '../../src/formats/course-text';
import { runCommand } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';
import { GENERATED, ROOT } from '../lib/paths.mjs';
import { readJsonObject } from '../lib/text-file.mjs';
import { artSteps, logoSteps } from './art';
import { ASSET_FILES, ASSET_MODULE, LANGUAGES_MODULE } from './build';
import { cardStep } from './cards';
import { type Characters, charactersToBake } from './characters';
import { toolsFingerprint } from './fingerprints';
import { digitSteps, glyphSteps } from './glyphs';
import { languagesModule, readLanguages } from './languages';
import { readLevels } from './levels';
import { layOutLogo } from './logo';
import { readOwner } from './owner.mjs';
import { palettePng } from './palette-png';
import type { Picture } from './raster';
import { packAtlas } from './sheets';
import { skylinesOf } from './skylines';
import { encodeSound } from './sound-files';
import { type Step, step } from './step';
import { StepCache } from './step-cache';

/** Glyph heights in texels. */
const BODY_EM = 44;
const HEADING_EM = 72;

const SHARE_PICTURE = 'images/share.png';

/** Each glyph, and its sheet. The first sheet's come last, so that the game uses them if a late sheet has a twin. */
async function drawGlyphs(cache: StepCache, { first, late }: Characters, em: number): Promise<Map<Picture, SheetName>> {
  const lateSteps = glyphSteps(late, em);
  const steps = [...lateSteps, ...glyphSteps(first, em)];
  const glyphs = await cache.results(translated(`Drawing ${em} px characters`, `正在绘制 ${em} 像素的文字`), steps);
  // Twins are one result of the cache, and each needs a place of its own.
  return new Map(glyphs.map((glyph, index) => [{ ...glyph }, index < lateSteps.length ? 'menus' : 'first']));
}

/** Each step is named by the path of the file that it makes. */
async function writeFiles(cache: StepCache, label: string, steps: readonly Step<Buffer>[]): Promise<void> {
  const contents = await cache.results(label, steps);
  for (const [index, { name }] of steps.entries()) {
    mkdirSync(dirname(join(ASSET_FILES, name)), { recursive: true });
    writeFileSync(join(ASSET_FILES, name), contents[index] as Buffer);
  }
}

await runCommand(async () => {
  // As they were before this process loaded them.
  const [tools = toolsFingerprint()] = process.argv.slice(2);
  const cache = new StepCache(join(GENERATED, 'assets.cache'), tools, process.stdout);
  const owner = readOwner();
  const languages = await readLanguages();
  const characters = charactersToBake(languages, owner);
  const levels = readLevels();

  const logo = layOutLogo(owner.name);
  const drawing = translated('Drawing', '正在绘制');
  const frames = await cache.results(drawing, [...artSteps(), ...logoSteps(logo), ...digitSteps()]);
  const shareCard = await cache.result(drawing, cardStep('share-card.svg', owner.name));
  const body = await drawGlyphs(cache, characters.body, BODY_EM);
  const heading = await drawGlyphs(cache, characters.heading, HEADING_EM);
  const homes = frames.map((frame): [Picture, SheetName] => [frame, sheetOfFrame(frame.name)]);
  const { sheets, table } = await packAtlas(cache, new Map([...homes, ...body, ...heading]));

  const fade = frames.find(({ name }) => name === 'ui/fade');
  const sheetPath = (index: number): string => `images/${SHEETS[index]}.png`;
  const sheetFiles = sheets.map(({ raster }, index) => ({
    name: SHEETS[index],
    path: sheetPath(index),
    height: raster.height,
  }));
  const sounds = Object.entries(recipes).map(([name, recipe]) => ({
    name,
    recipe,
    path: `sounds/${name.toLowerCase()}.${recipe.format}`,
  }));
  rmSync(ASSET_FILES, { recursive: true, force: true });
  await writeFiles(cache, translated('Compressing', '正在压缩'), [
    ...sheets.map(({ raster }, index) => step(sheetPath(index), palettePng, raster, fade?.raster)),
    step(SHARE_PICTURE, palettePng, shareCard),
  ]);
  await writeFiles(
    cache,
    translated('Synthesising', '正在合成'),
    sounds.map(({ path, recipe }) => step(path, encodeSound, recipe)),
  );

  const exported = {
    SHARE_PICTURE,
    SOUND_FILES: Object.fromEntries(sounds.map(({ name, path }) => [name, path])),
    ROOTS,
    LEVEL_COURSES: levels.map(({ course }) => courseToText(course)),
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
    `export const BODY_GLYPHS: Record<string, number[]> = ${JSON.stringify(table([...body.keys()]))};`,
    `export const HEADING_GLYPHS: Record<string, number[]> = ${JSON.stringify(table([...heading.keys()]))};`,
  );
  writeFileSync(LANGUAGES_MODULE, languagesModule(languages));
  writeFileSync(ASSET_MODULE, `// Made by scripts/assets/make.ts.\n${lines.join('\n')}\n`);
  // If the tools were edited meanwhile, there is no telling which version made these results.
  if (toolsFingerprint() === tools) cache.save();
});
