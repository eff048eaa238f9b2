// What miniprogram-ci lets through, and a phone then fails on.
import { posix } from 'node:path';
import { parse } from 'acorn';
import { kilobytes } from '../lib/cli.mjs';
import { type Files, sizeOf } from './package-files';

export const DEVELOPMENT_BANNER = '/* tap-bird development build */';
export const PHONE_CHECK_BANNER = '/* tap-bird phone check: not the game, and never to be uploaded */';
export const GALLERY_BANNER = '/* tap-bird gallery: not the game, and never to be uploaded */';
const PREVIEW_ONLY_BANNERS = { 'the phone check': PHONE_CHECK_BANNER, 'the gallery': GALLERY_BANNER };
/** Guards against an accident, such as untrimmed Pixi or a stray library. They are a little above today's sizes. */
export const BUDGETS = { javascript: 620_000, whole: 1_200_000 };
const WECHAT_LIMIT = 4_000_000;

/** Those of the suffixes that an upload keeps which a game has any use for. It drops others without a word. */
const KEPT_SUFFIXES = '.js .json .png .jpg .jpeg .gif .svg .mp3 .wav .m4a .aac .ttf .fnt .txt .bin .wasm'.split(' ');
const REQUIRE = /\brequire\((["'`])(.+?)\1\)/g;
const ASSET = /(["'`])((?:[\w.-]+\/)+[\w.-]+\.(?:png|jpe?g|gif|webp|mp3|wav|m4a|aac|ogg|ttf))\1/gi;

const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

function openDataFolder(files: Files, problems: string[]): string | undefined {
  const config = files.get('game.json');
  try {
    return config && JSON.parse(textOf(config)).openDataContext;
  } catch (error) {
    problems.push(`game.json is not JSON: ${(error as Error).message}`);
    return undefined;
  }
}

function checkScript(path: string, code: string, files: Files, sideOf: (path: string) => boolean): string[] {
  const problems: string[] = [];
  try {
    parse(code, { ecmaVersion: 2017 });
  } catch (error) {
    problems.push(`${path} is not ES2017: ${(error as Error).message}`);
  }
  if (code.includes(DEVELOPMENT_BANNER)) problems.push(`${path} is a development build`);
  if (/^\/\/# sourceMappingURL=/m.test(code)) problems.push(`${path} holds or links to a source map`);
  for (const [, , name = ''] of code.matchAll(REQUIRE)) {
    const base = posix.join(posix.dirname(path), name);
    const target = [base, `${base}.js`].find((candidate) => files.has(candidate));
    if (!target) problems.push(`${path} requires ${name}, which is missing`);
    else if (sideOf(target) !== sideOf(path))
      problems.push(`${path} requires ${name}, across the open data context's border`);
  }
  for (const [, , asset = ''] of code.matchAll(ASSET)) {
    if (!files.has(asset)) problems.push(`${path} names ${asset}, which is missing`);
  }
  return problems;
}

/** Everything that is wrong with a package. Only a preview may be the phone check or the gallery. */
export function checkPackage(files: Files, isPreviewOnly = false): string[] {
  const problems: string[] = [];
  const openData = openDataFolder(files, problems);
  for (const entry of ['game.js', 'game.json', ...(openData ? [posix.join(openData, 'index.js')] : [])]) {
    if (!files.get(entry)?.length) problems.push(`${entry} is missing or empty`);
  }
  const isOpenData = (path: string): boolean => !!openData && path.startsWith(posix.join(openData, '/'));

  for (const [path, bytes] of files) {
    const suffix = posix.extname(path);
    if (suffix === '.map') problems.push(`${path} is a source map, which would publish the sources`);
    else if (!KEPT_SUFFIXES.includes(suffix))
      problems.push(`${path} would be dropped: use one of ${KEPT_SUFFIXES.join(' ')}`);
    if (suffix === '.js') problems.push(...checkScript(path, textOf(bytes), files, isOpenData));
    for (const [what, banner] of Object.entries(isPreviewOnly ? {} : PREVIEW_ONLY_BANNERS)) {
      if (Buffer.from(bytes).includes(banner)) problems.push(`${path} is ${what}, not the game`);
    }
    if (Buffer.from(bytes).includes('PRIVATE KEY-----')) problems.push(`${path} holds a private key`);
  }
  // The budgets are for what players load. The phone check and the gallery have only WeChat's limit.
  const limits = isPreviewOnly ? { javascript: WECHAT_LIMIT, whole: WECHAT_LIMIT } : BUDGETS;
  for (const [what, size, budget] of [
    ['The JavaScript', sizeOf(files, '.js'), limits.javascript],
    ['The package', sizeOf(files), limits.whole],
  ] as const) {
    if (size > budget) problems.push(`${what} is ${kilobytes(size)}, over its budget of ${kilobytes(budget)}`);
  }
  return problems;
}
