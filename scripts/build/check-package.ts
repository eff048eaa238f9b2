// What miniprogram-ci lets through, and a phone then fails on.
import { posix } from 'node:path';
import { parse } from 'acorn';
import { kilobytes } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';
import { type Files, sizeOf } from './package-files';

export const DEVELOPMENT_BANNER = '/* tap-bird development build */';
export const PHONE_CHECK_BANNER = '/* tap-bird phone check: not the game, and never to be uploaded */';
export const GALLERY_BANNER = '/* tap-bird gallery: not the game, and never to be uploaded */';
const PREVIEW_ONLY_BANNERS = {
  [translated('the phone check', '真机检查包')]: PHONE_CHECK_BANNER,
  [translated('the gallery', '示例集')]: GALLERY_BANNER,
};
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
    problems.push(
      translated(
        `game.json is not JSON: ${(error as Error).message}`,
        `game.json 不是有效的 JSON：${(error as Error).message}`,
      ),
    );
    return undefined;
  }
}

function checkScript(path: string, code: string, files: Files, sideOf: (path: string) => boolean): string[] {
  const problems: string[] = [];
  try {
    parse(code, { ecmaVersion: 2017 });
  } catch (error) {
    problems.push(
      translated(
        `${path} is not ES2017: ${(error as Error).message}`,
        `${path} 的语法超出 ES2017：${(error as Error).message}`,
      ),
    );
  }
  if (code.includes(DEVELOPMENT_BANNER))
    problems.push(translated(`${path} is a development build`, `${path} 是开发版`));
  if (/^\/\/# sourceMappingURL=/m.test(code))
    problems.push(translated(`${path} holds or links to a source map`, `${path} 含有或链接了 source map`));
  for (const [, , name = ''] of code.matchAll(REQUIRE)) {
    const base = posix.join(posix.dirname(path), name);
    const target = [base, `${base}.js`].find((candidate) => files.has(candidate));
    if (!target)
      problems.push(translated(`${path} requires ${name}, which is missing`, `${path} 引用的模块 ${name} 不存在`));
    else if (sideOf(target) !== sideOf(path))
      problems.push(
        translated(
          `${path} requires ${name}, across the open data context's border`,
          `${path} 引用了 ${name}，但开放数据域内外不能互相引用`,
        ),
      );
  }
  for (const [, , asset = ''] of code.matchAll(ASSET)) {
    if (!files.has(asset))
      problems.push(translated(`${path} names ${asset}, which is missing`, `${path} 用到的素材 ${asset} 不存在`));
  }
  return problems;
}

/** Everything that is wrong with a package. Only a preview may be the phone check or the gallery. */
export function checkPackage(files: Files, isPreviewOnly = false): string[] {
  const problems: string[] = [];
  const openData = openDataFolder(files, problems);
  for (const entry of ['game.js', 'game.json', ...(openData ? [posix.join(openData, 'index.js')] : [])]) {
    if (!files.get(entry)?.length) problems.push(translated(`${entry} is missing or empty`, `${entry} 不存在或是空的`));
  }
  const isOpenData = (path: string): boolean => !!openData && path.startsWith(posix.join(openData, '/'));

  for (const [path, bytes] of files) {
    const suffix = posix.extname(path);
    if (suffix === '.map')
      problems.push(
        translated(`${path} is a source map, which would publish the sources`, `${path} 是 source map，会泄露源代码`),
      );
    else if (!KEPT_SUFFIXES.includes(suffix))
      problems.push(
        translated(
          `${path} would be dropped: use one of ${KEPT_SUFFIXES.join(' ')}`,
          `${path} 上传时会被丢弃，请改用这些后缀：${KEPT_SUFFIXES.join(' ')}`,
        ),
      );
    if (suffix === '.js') problems.push(...checkScript(path, textOf(bytes), files, isOpenData));
    for (const [what, banner] of Object.entries(isPreviewOnly ? {} : PREVIEW_ONLY_BANNERS)) {
      if (Buffer.from(bytes).includes(banner))
        problems.push(translated(`${path} is ${what}, not the game`, `${path} 是${what}，不是游戏`));
    }
    if (Buffer.from(bytes).includes('PRIVATE KEY-----'))
      problems.push(translated(`${path} holds a private key`, `${path} 里混入了密钥`));
  }
  // The budgets are for what players load. The phone check and the gallery have only WeChat's limit.
  const limits = isPreviewOnly ? { javascript: WECHAT_LIMIT, whole: WECHAT_LIMIT } : BUDGETS;
  for (const [what, size, budget] of [
    [translated('The JavaScript', 'JavaScript 代码'), sizeOf(files, '.js'), limits.javascript],
    [translated('The package', '整个包'), sizeOf(files), limits.whole],
  ] as const) {
    if (size > budget)
      problems.push(
        translated(
          `${what} is ${kilobytes(size)}, over its budget of ${kilobytes(budget)}`,
          `${what}有 ${kilobytes(size)}，超出了 ${kilobytes(budget)} 的预算`,
        ),
      );
  }
  return problems;
}
