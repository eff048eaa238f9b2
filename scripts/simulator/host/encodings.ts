// Text and bytes, in the encodings that WeChat's file calls name.
import { natives } from './natives';

export type Encoding = NonNullable<WechatMinigame.ReadFileOption['encoding']>;

const latin1Of = (bytes: Uint8Array): string => Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
const codesOf = (text: string): number[] => text.split('').map((unit) => unit.charCodeAt(0));

const LATIN1 = { read: latin1Of, write: (text: string): Uint8Array => Uint8Array.from(codesOf(text)) };
const UTF8 = {
  read: (bytes: Uint8Array): string => new natives.TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes),
  write: (text: string): Uint8Array => new natives.TextEncoder().encode(text),
};
const UTF16 = {
  read: (bytes: Uint8Array): string => new natives.TextDecoder('utf-16le', { ignoreBOM: true }).decode(bytes),
  write: (text: string): Uint8Array => new Uint8Array(Uint16Array.from(codesOf(text)).buffer),
};
const CODECS: Record<Encoding, typeof UTF8> = {
  ascii: LATIN1,
  binary: LATIN1,
  latin1: LATIN1,
  utf8: UTF8,
  'utf-8': UTF8,
  ucs2: UTF16,
  'ucs-2': UTF16,
  utf16le: UTF16,
  'utf-16le': UTF16,
  base64: { read: (bytes) => natives.btoa(latin1Of(bytes)), write: (text) => LATIN1.write(natives.atob(text)) },
  hex: {
    read: (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(''),
    write: (text) => Uint8Array.from(text.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16)),
  },
};

function codecOf(encoding: Encoding): typeof UTF8 {
  if (!(encoding in CODECS)) throw new Error(`invalid encoding "${encoding}"`);
  return CODECS[encoding];
}

export const textOf = (bytes: Uint8Array, encoding: Encoding = 'utf8'): string => codecOf(encoding).read(bytes);
export const bytesOf = (text: string, encoding: Encoding = 'utf8'): Uint8Array => codecOf(encoding).write(text);

export function bytesOfDataUrl(url: string): Uint8Array {
  const comma = url.indexOf(',');
  const data = decodeURIComponent(url.slice(comma + 1));
  return bytesOf(data, url.slice(0, comma).endsWith(';base64') ? 'base64' : 'utf8');
}
