import { spawn } from 'node:child_process';
import { gameTitle } from '../assets/owner.mjs';
import { UserError, wholeNumber } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';
import { LOOPBACK, type Simulator, serve } from './server';

const USUAL_PORT = 5750;

export const SERVE_OPTIONS = {
  port: { type: 'string' },
  host: { type: 'string' },
  'no-open': { type: 'boolean' },
} as const;
export const SERVE_USAGE = translated(
  `  --port N        the port (default ${USUAL_PORT}, or a free one if that is taken)
  --host ADDRESS  listen there instead of on loopback, such as 0.0.0.0 for the local network
  --no-open       do not open a browser`,
  `  --port N        端口（默认 ${USUAL_PORT}，被占用时自动另选）
  --host 地址     在这个地址上启动，而不只限本机，例如 0.0.0.0 可供局域网访问
  --no-open       不自动打开浏览器`,
);

function openBrowser(url: string): void {
  const [command = '', ...args] =
    process.platform === 'win32' ? ['cmd', '/c', 'start', '""'] : [process.platform === 'darwin' ? 'open' : 'xdg-open'];
  spawn(command, [...args, url], { stdio: 'ignore', detached: true, windowsVerbatimArguments: true })
    .on('error', () =>
      console.log(
        translated('No browser could be opened: open that address yourself.', '没能打开浏览器，请自己打开上面的地址。'),
      ),
    )
    .unref();
}

export interface ServeOptions {
  readonly port?: string;
  readonly host?: string;
  readonly 'no-open'?: boolean;
}

export async function serveForPerson(folder: string, options: ServeOptions, otherGame?: string): Promise<Simulator> {
  const port = options.port === undefined ? USUAL_PORT : wholeNumber('--port', options.port, 0, 65_535);
  const host = options.host || LOOPBACK;
  const simulator = await serve(folder, port, host, otherGame).catch((error) => {
    if (options.port === undefined && error instanceof UserError && error.cause === 'EADDRINUSE')
      return serve(folder, 0, host, otherGame);
    throw error;
  });
  const title = otherGame ?? gameTitle();
  console.log(
    translated(
      `${title} is at ${simulator.url} (Ctrl+C stops it)`,
      `${title} 已启动：${simulator.url} （按 Ctrl+C 停止）`,
    ),
  );
  if (!options['no-open']) openBrowser(simulator.url);
  return simulator;
}
