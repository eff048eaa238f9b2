import { spawn } from 'node:child_process';
import { gameTitle } from '../assets/owner.mjs';
import { UserError, wholeNumber } from '../lib/cli.mjs';
import { LOOPBACK, type Simulator, serve } from './server';

const USUAL_PORT = 5750;

export const SERVE_OPTIONS = {
  port: { type: 'string' },
  host: { type: 'string' },
  'no-open': { type: 'boolean' },
} as const;
export const SERVE_USAGE = `  --port N        the port (default ${USUAL_PORT}, or a free one if that is taken)
  --host ADDRESS  listen there instead of on loopback, such as 0.0.0.0 for the local network
  --no-open       do not open a browser`;

function openBrowser(url: string): void {
  const [command = '', ...args] =
    process.platform === 'win32' ? ['cmd', '/c', 'start', '""'] : [process.platform === 'darwin' ? 'open' : 'xdg-open'];
  spawn(command, [...args, url], { stdio: 'ignore', detached: true, windowsVerbatimArguments: true })
    .on('error', () => console.log('No browser could be opened: open that address yourself.'))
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
  console.log(`${otherGame ?? gameTitle()} is at ${simulator.url} (Ctrl+C stops it)`);
  if (!options['no-open']) openBrowser(simulator.url);
  return simulator;
}
