import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { UserError } from '../../lib/cli.mjs';
import { translated } from '../../lib/language.mjs';
import { ROOT } from '../../lib/paths.mjs';
import { withProgress } from '../../lib/progress.mjs';

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'microsoft-edge'];
const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) =>
    ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].map((path) =>
      join(process.env[name] ?? '/', path),
    ),
  ),
];
/** Where the packaged Chromium unpacks itself. Once it is there, unpacking takes no time. */
const UNPACKED = join(tmpdir(), 'chromium');
/** Software WebGL draws the same pixels on every machine. Nothing but loopback resolves. */
const FLAGS = [
  '--use-gl=angle',
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--ignore-gpu-blocklist',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

export interface BrowserChoice {
  readonly executablePath: string;
  readonly env?: Record<string, string>;
}

/** The Chromium inside an npm package, with the system libraries that it brings for a bare Linux. */
async function unpackChromium(): Promise<BrowserChoice> {
  const { default: packaged } = await import('@sparticuz/chromium');
  // The package unpacks its libraries by itself only on AWS Lambda, and does not export its unpacker.
  const folder = join(ROOT, 'node_modules/@sparticuz/chromium');
  const { inflate } = await import(pathToFileURL(join(folder, 'build/esm/lambdafs.js')).href);
  const libraries: string = await inflate(join(folder, 'bin/al2023.tar.br'));
  const executablePath = await packaged.executablePath();
  const LD_LIBRARY_PATH = [process.env.LD_LIBRARY_PATH, join(libraries, 'lib')].filter(Boolean).join(delimiter);
  const hasFonts = existsSync('/etc/fonts/fonts.conf');
  return {
    executablePath,
    env: { LD_LIBRARY_PATH, ...(!hasFonts && { FONTCONFIG_PATH: join(dirname(executablePath), 'fonts') }) },
  };
}

export const findOnPath = (commands: readonly string[]): string | undefined =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => commands.map((command) => join(folder, command)))
    .find((path) => existsSync(path));

/** TAP_BIRD_BROWSER, or the user's Chrome, Chromium or Edge, or on Linux the packaged Chromium. */
export async function findBrowser(): Promise<BrowserChoice> {
  const named = process.env.TAP_BIRD_BROWSER;
  if (named && !existsSync(named))
    throw new UserError(
      translated(`TAP_BIRD_BROWSER is ${named}, which does not exist.`, `TAP_BIRD_BROWSER 指向的 ${named} 不存在。`),
    );
  const executablePath = named || findOnPath(COMMANDS) || INSTALLED.find((path) => existsSync(path));
  if (executablePath) return { executablePath };
  if (process.platform === 'linux' && process.arch === 'x64') {
    if (existsSync(UNPACKED)) return unpackChromium();
    return withProgress(translated('Unpacking the browser', '正在解压浏览器'), unpackChromium);
  }
  throw new UserError(
    translated(
      'No browser was found. Install Chrome, Chromium or Edge, or set TAP_BIRD_BROWSER to its path.',
      '没有找到浏览器。请安装 Chrome、Chromium 或 Edge，或把 TAP_BIRD_BROWSER 设为它的路径。',
    ),
  );
}

export async function launchBrowser(flags: readonly string[] = []): Promise<Browser> {
  const { executablePath, env } = await findBrowser();
  const launch = (): Promise<Browser> =>
    chromium.launch({ executablePath, env: { ...process.env, ...env }, args: [...FLAGS, ...flags] });
  // On a busy machine Chromium now and then dies as it starts, in a race of its own over the environment.
  return launch().catch(launch).catch(launch);
}
