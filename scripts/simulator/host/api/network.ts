// The internet here is the launch's `remoteFiles`. No request leaves the simulator.
import { textOf } from '../encodings';
import type { Host } from '../host';
import { Refused } from '../wx-builder';
import { writeUserFile } from './files';

const TYPES: Record<string, string> = { json: 'application/json', png: 'image/png', jpg: 'image/jpeg' };

const suffixOf = (url: string): string => /\.(\w+)$/.exec(url.replace(/^https:\/\/[^/]*|[?#].*/g, ''))?.[1] ?? '';

/** Throws if no server can be reached. As on a real one, a missing file is an answer like any other. */
export function fetchRemote(host: Host, url: string): { statusCode: number; bytes: Uint8Array } {
  if (!/^https:\/\/[^/]/.test(url)) throw new Refused(`invalid url "${url}"`);
  if (host.wx.has('offline')) throw new Refused('net::ERR_INTERNET_DISCONNECTED');
  const bytes = host.launch.remoteFiles?.[url];
  return { statusCode: bytes ? 200 : 404, bytes: bytes ?? new Uint8Array() };
}

function parsedIfJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export function addNetwork(host: Host): void {
  const { wx } = host;
  wx.task('request', ({ url, responseType = 'text', dataType = 'json' }) => {
    const { statusCode, bytes } = fetchRemote(host, url);
    const header = {
      'Content-Type': TYPES[suffixOf(url)] ?? 'application/octet-stream',
      'Content-Length': String(bytes.length),
    };
    const asText = (): string => (dataType === 'json' ? (parsedIfJson(textOf(bytes)) as string) : textOf(bytes));
    return { statusCode, header, cookies: [], data: responseType === 'arraybuffer' ? bytes.slice().buffer : asText() };
  });
  wx.task('downloadFile', ({ url, filePath }) => {
    const { statusCode, bytes } = fetchRemote(host, url);
    if (filePath) {
      writeUserFile(host, filePath, bytes);
      return { statusCode, filePath };
    }
    const tempFilePath = host.newTemporaryPath(suffixOf(url) || 'unknown');
    host.files[tempFilePath] = bytes;
    return { statusCode, tempFilePath };
  });
}
