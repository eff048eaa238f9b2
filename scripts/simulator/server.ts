import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { type AddressInfo, isIP } from 'node:net';
import { extname, join } from 'node:path';
import { gameTitle } from '../assets/owner.mjs';
import { UserError } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';
import { filesBelow, GENERATED } from '../lib/paths.mjs';

export const PAGE_FILES = join(GENERATED, 'simulator');
export const LOOPBACK = '127.0.0.1';

const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const PLAIN_TEXT = 'text/plain;charset=utf-8';
const HEADERS = {
  // With no 'unsafe-eval', the browser itself bans `eval` and `new Function`, as WeChat does.
  'content-security-policy': "default-src 'self' blob: data:",
  // Isolation gives the benchmark a fine clock.
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
};

export interface Simulator {
  readonly url: string;
  /** Tells open pages that the package was rebuilt, or why it was not. A page that opens later is told why too. */
  announce(buildError?: string): void;
  close(): void;
}

/** A name other than localhost could be another site's, pointed at this machine. */
function isOwnHost({ headers }: IncomingMessage): boolean {
  const name = (headers.host ?? '').replace(/:\d+$/, '').replace(/^\[|\]$/g, '');
  return name === 'localhost' || isIP(name) !== 0;
}

/**
 * Serves the simulator's page and the package in `folder`. A path is served only if it is in one of those two listings.
 * `otherGame` is the title of a package that is not Tap Bird.
 */
export async function serve(folder: string, port = 0, host = LOOPBACK, otherGame?: string): Promise<Simulator> {
  const watchers = new Set<ServerResponse>();
  let lastError = '';
  const tell = (watcher: ServerResponse): void => void watcher.write(`data: ${JSON.stringify(lastError)}\n\n`);

  function respond(request: IncomingMessage, response: ServerResponse): void {
    const send = (status: number, type: string, body: string | Buffer): void =>
      void response.writeHead(status, { ...HEADERS, 'content-type': type }).end(body);
    const path = (request.url ?? '').split('?')[0];
    const [, area, escaped = ''] =
      /^\/(simulator|dist)\/(.+)$/.exec(path === '/' ? '/simulator/index.html' : (path ?? '')) ?? [];
    const root = area === 'dist' ? folder : PAGE_FILES;
    const file = area && filesBelow(root).find((each) => each.split('/').map(encodeURIComponent).join('/') === escaped);

    if (request.method !== 'GET' || !isOwnHost(request)) {
      send(
        403,
        PLAIN_TEXT,
        translated(
          'The simulator answers only GET, at localhost or an IP address.',
          '模拟器只响应 GET 请求，且须通过 localhost 或 IP 地址访问。',
        ),
      );
    } else if (path === '/files') {
      send(200, 'application/json', JSON.stringify(filesBelow(folder)));
    } else if (path === '/changes') {
      response.writeHead(200, { ...HEADERS, 'content-type': 'text/event-stream' }).flushHeaders();
      watchers.add(response.on('close', () => watchers.delete(response)));
      if (lastError) tell(response);
    } else if (area === 'simulator' && file === 'index.html') {
      const title = (otherGame ?? gameTitle()).replace(/[&<]/g, (mark) => `&#${mark.charCodeAt(0)};`);
      send(
        200,
        'text/html',
        readFileSync(join(root, file), 'utf8')
          .replace('{game}', otherGame === undefined ? 'own' : 'other')
          .replaceAll('{title}', () => title),
      );
    } else if (file) {
      send(200, TYPES[extname(file)] ?? 'application/octet-stream', readFileSync(join(root, file)));
    } else {
      send(404, PLAIN_TEXT, translated('Not found.', '没有这个文件。'));
    }
  }

  const server = createServer((request, response) => {
    try {
      respond(request, response);
    } catch (error) {
      response.writeHead(500).end((error as Error).message);
    }
  });
  await new Promise<void>((resolve, reject) => {
    server.once('error', ({ code, message }: NodeJS.ErrnoException) => {
      const why =
        code === 'EADDRINUSE'
          ? translated(
              `Port ${port} is in use. Choose another with --port.`,
              `端口 ${port} 已被占用。请用 --port 另选一个。`,
            )
          : translated(
              `Cannot listen on ${host}, port ${port}: ${message}`,
              `无法在 ${host} 的端口 ${port} 上启动：${message}`,
            );
      reject(new UserError(why, { cause: code }));
    });
    server.listen(port, host, resolve);
  });
  return {
    url: `http://${isIP(host) === 6 ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`,
    announce(buildError = ''): void {
      lastError = buildError;
      for (const watcher of watchers) tell(watcher);
    },
    close(): void {
      server.closeAllConnections();
      server.close();
    },
  };
}
