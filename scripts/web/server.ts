import { createServer, type Server } from 'node:http';
import { extname } from 'node:path';
import type { Files } from '../build/package-files';
import { UserError } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.txt': 'text/plain; charset=utf-8',
  '.webmanifest': 'application/manifest+json',
};

/** Serves `files` from memory, as a static host would, so no address can reach anything else. */
export function serveSite(files: Files, port: number, host: string): Promise<Server> {
  const server = createServer((request, response) => {
    const wanted = (request.url ?? '').replace(/\?.*/, '').replace(/\/$/, '/index.html');
    const path = [...files.keys()].find((each) => `/${encodeURI(each)}` === wanted);
    if (path === undefined) return void response.writeHead(404).end('Not found.');
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type, 'cache-control': 'no-cache' }).end(files.get(path));
  });
  return new Promise((resolve, reject) => {
    server.once('error', ({ code, message }: NodeJS.ErrnoException) => {
      const why =
        code === 'EADDRINUSE'
          ? translated(
              `Port ${port} is in use. Choose another with --port.`,
              `端口 ${port} 已被占用，请用 --port 换一个。`,
            )
          : translated(`Cannot listen on port ${port}: ${message}`, `无法监听端口 ${port}：${message}`);
      reject(new UserError(why));
    });
    server.listen(port, host, () => resolve(server));
  });
}
