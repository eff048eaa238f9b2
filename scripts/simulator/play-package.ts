import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { UserError } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';
import { readJsonObject } from '../lib/text-file.mjs';
import { changesIn, whenever } from '../lib/watch';
import { type ServeOptions, serveForPerson } from './serve-for-person';

export const PACKAGE_OPTION = { package: { type: 'string' } } as const;
export const PACKAGE_USAGE = translated(
  '  --package DIR   play any built mini-game instead, and reload it when it changes',
  '  --package 目录  改为运行任意已构建的小游戏，文件变化时自动重新加载',
);

function checkIsGame(folder: string): void {
  if (!existsSync(folder))
    throw new UserError(translated(`There is no folder ${folder}.`, `没有 ${folder} 这个目录。`));
  const lacking = ['game.js', 'game.json'].filter((file) => !existsSync(join(folder, file)));
  if (lacking.length > 0)
    throw new UserError(
      translated(
        `${folder} has no ${lacking.join(' or ')}. Name the folder that the mini-game was built into.`,
        `${folder} 里没有 ${lacking.join(' 和 ')}。请指定小游戏构建后所在的目录。`,
      ),
    );
  readJsonObject(join(folder, 'game.json'));
}

/** Opens any built mini-game for a person, until the process ends. The page must be built: see `buildPageFrame`. */
export async function playPackage(path: string, options: ServeOptions, title?: string): Promise<never> {
  const folder = resolve(path);
  checkIsGame(folder);
  const hasChanged = changesIn([folder]);
  const simulator = await serveForPerson(folder, options, title ?? basename(folder));
  return whenever(hasChanged, async () => {
    try {
      checkIsGame(folder);
      simulator.announce();
    } catch (error) {
      simulator.announce((error as Error).message);
    }
  });
}
