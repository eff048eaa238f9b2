import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import type { Files } from '../build/package-files';
import { LOOPBACK } from '../simulator/server';

const EMPTY_PAGE = '<!doctype html><link rel="icon" href="data:,"><body style="margin:0;overflow:hidden">';

/** Serves an empty page, and whatever `files` holds at the time, on loopback. */
export async function serveToBrowser(files: Files): Promise<{ url: string; close(): void }> {
  const server = createServer(({ url = '' }, response) => {
    const body = url === '/' ? EMPTY_PAGE : files.get(url.slice(1));
    const type = url === '/' ? 'text/html' : extname(url) === '.js' ? 'text/javascript' : 'application/octet-stream';
    response.writeHead(body ? 200 : 404, { 'content-type': type, 'cache-control': 'no-store' }).end(body);
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close(): void {
      server.closeAllConnections();
      server.close();
    },
  };
}
