import { execFile, execFileSync } from 'node:child_process';
import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../../scripts/lib/paths.mjs';

/** A copy of the working tree as a clone would have it, so that the owner's own .env and private config are never touched. */
export function copyCheckout(folder, { isInstalled }) {
  const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  for (const path of listed.split('\0'))
    if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(folder, path));
  if (!isInstalled) return folder;
  cpSync(join(ROOT, '.generated'), join(folder, '.generated'), { recursive: true });
  for (const path of ['node_modules', 'scripts/release/node_modules'])
    symlinkSync(join(ROOT, path), join(folder, path), 'junction');
  return folder;
}

/** This process's environment, less any credentials, proxies and npm settings of the person running the tests. */
export const cleanEnvironment = () =>
  Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(WX_|GITHUB_|npm_)|_proxy$/i.test(name)));

/** Laid over an environment, it makes a Chinese system's. */
export const CHINESE_SYSTEM = {
  TAP_BIRD_LANGUAGE: undefined,
  LC_ALL: undefined,
  LC_MESSAGES: undefined,
  LANG: 'zh_CN.UTF-8',
};

/** The lines with English prose: two plain words in a row that are not a command to type. */
export const englishLines = (output) =>
  output
    .split('\n')
    .filter((line) =>
      /\b[A-Za-z]{2,} [a-z]{2,}\b/.test(line.replace(/npm (run \w+|start)|tap-bird export|source map/g, '')),
    );

/** Runs a command without blocking, since the stand-in answers from this process. */
export const run = (command, args, options) =>
  new Promise((resolve) =>
    execFile(command, args, options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, output: stdout + stderr }),
    ),
  );

/** On Windows npm and npx are .cmd files, which start only through a shell. So Node runs their scripts, arguments untouched. */
export function runNpm(tool, args, options) {
  const [started, node] = [process.env.npm_execpath ?? '.', process.execPath].map(dirname);
  const script = [started, join(node, 'node_modules/npm/bin'), join(node, '../lib/node_modules/npm/bin')]
    .map((folder) => join(folder, `${tool}-cli.js`))
    .find(existsSync);
  if (!script) throw new Error(`${tool} was not found. Start these tests with "npm run test:release".`);
  return run(process.execPath, [script, ...args], options);
}

export const git = (folder, ...args) =>
  execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
    cwd: folder,
    encoding: 'utf8',
    stdio: 'pipe',
  });
