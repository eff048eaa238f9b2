import { join } from 'node:path';
import { build } from 'esbuild';
import pixiOnWeChat from '../../adapter/esbuild.mjs';
import { checkPackage, GALLERY_BANNER } from '../build/check-package';
import { type Files, replacePackage } from '../build/package-files';
import { bundlingError, UserError } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';
import { ROOT } from '../lib/paths.mjs';
import { makeGalleryAssets } from './assets';

export const GALLERY_WARNING = translated(
  'dist/ now holds the gallery, not the game. Do not upload it from DevTools: "npm run build" puts the game back.',
  'dist/ 里现在是示例集，不是游戏。切勿用开发者工具上传它：运行 npm run build 可换回游戏。',
);

/** Where the by-URL program looks for its files, with a closing slash, or '' for nowhere. */
export function readGalleryUrl(text = process.env.GALLERY_URL ?? ''): string {
  if (text === '') return '';
  if (!/^https:\/\/[^\s?#]+$/.test(text) || !URL.canParse(text))
    throw new UserError(
      translated(
        `GALLERY_URL must be a folder's HTTPS address, such as https://example.com/gallery/, not "${text}".`,
        `GALLERY_URL 须为某个目录的 HTTPS 地址，例如 https://example.com/gallery/，不能是“${text}”。`,
      ),
    );
  return text.endsWith('/') ? text : `${text}/`;
}

/** One file of gallery/, with all that it imports. The plugin is the only difference between the two targets. */
export async function bundleProgram(path: string, target: 'wechat' | 'browser', url: string): Promise<Uint8Array> {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [join('gallery', path)],
    outfile: 'game.js',
    bundle: true,
    minify: true,
    define: { GALLERY_URL: JSON.stringify(url) },
    logLevel: 'silent',
    write: false,
    ...(target === 'wechat' ? { plugins: [pixiOnWeChat()] } : { format: 'esm' }),
  }).catch((error: Error) => {
    throw bundlingError(error);
  });
  return Buffer.concat(outputFiles.map(({ contents }) => contents));
}

/** Everything in the gallery's package but its code. */
export async function galleryFiles(): Promise<Files> {
  return (await makeGalleryAssets()).set('game.json', Buffer.from(JSON.stringify({ deviceOrientation: 'portrait' })));
}

/** Builds every program, behind a menu, as one mini-game. */
export async function buildGallery(folder: string, url = readGalleryUrl()): Promise<Files> {
  const [files, code] = await Promise.all([galleryFiles(), bundleProgram('main.ts', 'wechat', url)]);
  files.set('game.js', Buffer.concat([Buffer.from(`${GALLERY_BANNER}\n`), code]));
  const problems = checkPackage(files, true);
  if (problems.length > 0)
    throw new UserError(
      translated(
        `The gallery is not fit for a phone:\n- ${problems.join('\n- ')}`,
        `示例集有问题，不能在手机上运行：\n- ${problems.join('\n- ')}`,
      ),
    );
  replacePackage(files, folder);
  return files;
}
