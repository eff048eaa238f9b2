import { atob, bytesOf, TextDecoder, TextEncoder } from './encoding';
import { PACKAGE_URL, percentDecoded, URL } from './url';

/** DevTools names its temporary and user files as if they were on a server. */
export const isRemote = (path: string): boolean => /^https?:\/\/(?!(tmp|usr|store)\/)/i.test(path);

/** What to hand to `wx` for an address: a path within the package, or else the address itself. */
export function hostPath(url: string): string {
  if (url.startsWith('//')) return `https:${url}`;
  if (/^[a-z][a-z\d+.-]*:/i.test(url) && !url.startsWith(PACKAGE_URL)) return url;
  return percentDecoded(new URL(url, PACKAGE_URL).pathname.slice(1));
}

export class Response {
  readonly ok: boolean;
  readonly headers: { get(name: string): string | null };

  constructor(
    private readonly bytes: ArrayBuffer,
    readonly url: string,
    readonly status = 200,
    readonly statusText = '',
    headers: Record<string, string> = {},
  ) {
    this.ok = status >= 200 && status < 300;
    const pairs = Object.entries(headers);
    this.headers = { get: (name) => pairs.find(([each]) => each.toLowerCase() === name.toLowerCase())?.[1] ?? null };
  }

  async arrayBuffer(): Promise<ArrayBuffer> {
    return this.bytes;
  }

  async text(): Promise<string> {
    return new TextDecoder().decode(this.bytes);
  }

  async json(): Promise<unknown> {
    const text = await this.text();
    try {
      return JSON.parse(text);
    } catch (error) {
      // Pixi parses a reply without looking at its status, and would blame the syntax of a file that is missing.
      throw this.ok ? error : new Error(`${this.url} gave status ${this.status}. ${this.statusText}`);
    }
  }
}

function dataOf(url: string): ArrayBuffer {
  const comma = url.indexOf(',');
  const data = percentDecoded(url.slice(comma + 1));
  const bytes = url.slice(0, comma).endsWith(';base64') ? bytesOf(atob(data)) : new TextEncoder().encode(data);
  return bytes.buffer as ArrayBuffer;
}

/** As from a server, a missing file is a 404 whose body says what went wrong. */
function readFile(filePath: string, url: string): Promise<Response> {
  return new Promise((resolve) =>
    wx.getFileSystemManager().readFile({
      filePath,
      success: ({ data }) => resolve(new Response(data as ArrayBuffer, url)),
      fail({ errMsg }): void {
        const why = `"${filePath}" is not in the package (${errMsg})`;
        console.error(`Pixi on WeChat: ${why}`);
        resolve(new Response(new TextEncoder().encode(why).buffer as ArrayBuffer, url, 404, why));
      },
    }),
  );
}

export const networkError = (url: string, why: string): Error =>
  new TypeError(`Failed to fetch ${url} (${why}). A phone reaches only the HTTPS domains listed in WeChat's console.`);

function request(url: string, { method = 'GET', headers = {}, body }: RequestInit): Promise<Response> {
  return new Promise((resolve, reject) =>
    wx.request({
      url,
      method: method.toUpperCase() as 'GET',
      header: headers,
      ...(body && { data: body as string }),
      responseType: 'arraybuffer',
      dataType: '其他',
      success: ({ data, statusCode, header }) =>
        resolve(new Response(data as ArrayBuffer, url, statusCode, '', header)),
      fail: ({ errMsg }) => reject(networkError(url, errMsg)),
    }),
  );
}

export async function fetch(address: string | URL, init: RequestInit = {}): Promise<Response> {
  const url = String(address);
  const path = hostPath(url);
  if (path.startsWith('data:')) return new Response(dataOf(path), url);
  return isRemote(path) ? request(path, init) : readFile(path, url);
}

let savedFiles = 0;

/** A path for a call that takes only a file on the device, such as `wx.loadFont`. */
export async function localPath(url: string): Promise<string> {
  const path = hostPath(url);
  if (path.startsWith('data:')) {
    // The names repeat from launch to launch, so that the files do not pile up.
    const saved = `${wx.env.USER_DATA_PATH}/pixi-data-${savedFiles++}.${/\/(\w+)/.exec(path)?.[1] ?? 'bin'}`;
    wx.getFileSystemManager().writeFileSync(saved, dataOf(path));
    return saved;
  }
  if (!isRemote(path)) return path;
  return new Promise((resolve, reject) =>
    wx.downloadFile({
      url: path,
      success: ({ statusCode, tempFilePath }) =>
        statusCode === 200 ? resolve(tempFilePath) : reject(networkError(path, `status ${statusCode}`)),
      fail: ({ errMsg }) => reject(networkError(path, errMsg)),
    }),
  );
}
