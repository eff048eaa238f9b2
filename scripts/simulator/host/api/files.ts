import { bytesOf, type Encoding, textOf } from '../encodings';
import type { Host } from '../host';
import { Refused } from '../wx-builder';

const NO_SUCH_FILE = 1_300_002;
const PERMISSION_DENIED = 1_300_013;

/** Writes a file of the game's own. No call that makes a folder is simulated, so it can be in none. */
export function writeUserFile(host: Host, path: string, bytes: Uint8Array): void {
  if (!path.startsWith(`${host.userFolder}/`))
    throw new Refused(`permission denied, open ${path}`, PERMISSION_DENIED, PERMISSION_DENIED);
  if (path.includes('/', host.userFolder.length + 1))
    throw new Refused(`no such file or directory ${path}`, NO_SUCH_FILE, NO_SUCH_FILE);
  host.files[path] = bytes;
}

export function addFiles(host: Host): void {
  const { wx } = host;

  function find(path: string): Uint8Array {
    const bytes = host.fileAt(path);
    if (!bytes) throw new Refused(`no such file or directory ${path}`, NO_SUCH_FILE, NO_SUCH_FILE);
    return bytes;
  }

  function read(path: string, encoding?: Encoding, position = 0, length = Infinity): string | ArrayBuffer {
    const bytes = find(path).slice(position, position + length);
    return encoding ? textOf(bytes, encoding) : bytes.buffer;
  }

  function access(path: string): undefined {
    const folder = `${path.replace(/^\/|\/$/g, '')}/`;
    if (folder !== `${host.userFolder}/` && !Object.keys(host.files).some((file) => file.startsWith(folder)))
      find(path);
  }

  function write(path: string, data: string | ArrayBuffer, encoding?: Encoding): undefined {
    if (typeof data !== 'string' && !(data instanceof ArrayBuffer))
      throw new Error('data must be a string or an ArrayBuffer');
    writeUserFile(host, path, typeof data === 'string' ? bytesOf(data, encoding) : new Uint8Array(data.slice(0)));
  }

  const manager: Partial<WechatMinigame.FileSystemManager> = {
    readFile: (options) =>
      void wx.answer('readFile', options, () => ({
        data: read(options.filePath, options.encoding, options.position, options.length),
      })),
    access: (options) => void wx.answer('access', options, () => access(options.path)),
    writeFile: (options) =>
      void wx.answer('writeFile', options, () => write(options.filePath, options.data, options.encoding)),
    readFileSync: (...args) => wx.attempt('readFileSync', () => read(...args)),
    accessSync: (path) => wx.attempt('accessSync', () => access(path)),
    writeFileSync: (...args) => wx.attempt('writeFileSync', () => write(...args)),
  };
  wx.sync('getFileSystemManager', () => manager);
  wx.env = { USER_DATA_PATH: host.userFolder };
}
