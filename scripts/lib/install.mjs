import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from './cli.mjs';
import { translated } from './language.mjs';
import { oneAtATimeAsync } from './one-at-a-time.mjs';
import { ROOT } from './paths.mjs';
import { withProgress } from './progress.mjs';
import { runChild } from './run-child.mjs';
import { readJsonObject } from './text-file.mjs';

/** @type {(folder: string) => boolean} */
function isInstalled(folder) {
  // npm writes this last, so an install that was cut short has none.
  const record = join(folder, 'node_modules/.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = Object(readJsonObject(record).packages);
  return Object.entries(Object(readJsonObject(join(folder, 'package-lock.json')).packages)).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

/** @type {(folder: string, what: string) => Promise<void>} */
async function install(folder, what) {
  // `npm run` hands its own settings down, and its prefix would send this install to the wrong folder.
  const env = { ...process.env, npm_config_local_prefix: undefined };
  const { status, stdout, stderr } = await withProgress(translated(`Installing ${what}`, `正在安装${what}`), () =>
    runChild('npm ci --ignore-scripts --include=dev --loglevel=error', [], { cwd: folder, env, shell: true }),
  );
  if (status === 0) return;
  console.error(`${stdout}${stderr}`.trim());
  throw new UserError(
    translated(
      `Installing ${what} failed: see npm's message above, check the network, and run the command again.`,
      `安装${what}失败。请查看上面 npm 的提示，检查网络，再重新运行命令。`,
    ),
  );
}

/**
 * Installs a folder's locked packages, unless they are there. None of them needs its install script.
 * @type {(folder: string, what: string) => Promise<void>}
 */
export const ensureInstalled = (folder, what) =>
  oneAtATimeAsync(folder, 'installing packages', async () => {
    if (!isInstalled(folder)) await install(folder, what);
  });

export const ensureBuildTools = () => ensureInstalled(ROOT, translated('the build tools', '构建工具'));
