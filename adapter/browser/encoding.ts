const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const REPLACEMENT_CHARACTER = 0xfffd;
/** `String.fromCodePoint` takes only so many arguments. */
const CHUNK = 8192;

export function atob(base64: string): string {
  const digits = base64.replace(/[\s=]/g, '');
  let text = '';
  let bits = 0;
  for (let index = 0; index < digits.length; index++) {
    const digit = BASE64.indexOf(digits.charAt(index));
    if (digit < 0) throw new Error('atob: the text is not base64.');
    bits = (bits << 6) | digit;
    if (index % 4 > 0) text += String.fromCharCode((bits >> (6 - 2 * (index % 4))) & 255);
  }
  return text;
}

export function btoa(text: string): string {
  if (/[\u0100-\uffff]/.test(text)) throw new Error('btoa: the text has a character that is not a byte.');
  let base64 = '';
  for (let index = 0; index < text.length; index += 3) {
    const bits = (text.charCodeAt(index) << 16) | (text.charCodeAt(index + 1) << 8) | text.charCodeAt(index + 2);
    for (let digit = 0; digit < 4; digit++)
      base64 += index + digit > text.length ? '=' : BASE64.charAt((bits >> (18 - 6 * digit)) & 63);
  }
  return base64;
}

/** For text with one byte in each character, such as `atob` gives. */
export const bytesOf = (text: string): Uint8Array => Uint8Array.from(text, (character) => character.charCodeAt(0));

export class TextEncoder {
  encode(text = ''): Uint8Array {
    return bytesOf(unescape(encodeURIComponent(text)));
  }
}

/** UTF-8 only. */
export class TextDecoder {
  decode(input: ArrayBuffer | ArrayBufferView = new ArrayBuffer(0)): string {
    const bytes = ArrayBuffer.isView(input)
      ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
      : new Uint8Array(input);
    const points: number[] = [];
    let text = '';
    for (let index = 0; index < bytes.length; ) {
      const first = bytes[index++] as number;
      let following = first < 0xc2 || first > 0xf4 ? 0 : first < 0xe0 ? 1 : first < 0xf0 ? 2 : 3;
      let point = following > 0 ? first & (0x3f >> following) : first < 0x80 ? first : REPLACEMENT_CHARACTER;
      for (; following > 0 && (bytes[index] ?? 0) >> 6 === 2; following--)
        point = (point << 6) | ((bytes[index++] as number) & 0x3f);
      points.push(following > 0 || point > 0x10ffff ? REPLACEMENT_CHARACTER : point);
      if (points.length === CHUNK) text += String.fromCodePoint(...points.splice(0));
    }
    return (text + String.fromCodePoint(...points)).replace(/^\ufeff/, '');
  }
}
