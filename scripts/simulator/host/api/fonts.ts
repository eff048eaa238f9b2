import type { Host } from '../host';
import { natives } from '../natives';

/** The browser reads WOFF, and a phone does not. */
const isWoff = (bytes: Uint8Array): boolean => String.fromCharCode(...bytes.subarray(0, 3)) === 'wOF';

/** A name that a game cannot guess from the file's, and that two phones on one page agree on. */
const familyOf = (bytes: Uint8Array): string => `WxFont${bytes.reduce((hash, byte) => (hash * 31 + byte) >>> 0, 0)}`;

export function addFonts(host: Host): void {
  host.wx.sync('loadFont', (path) => {
    const bytes = host.fileAt(path);
    // The typings leave out the null that the documentation gives.
    const failure = null as never;
    if (!bytes || isWoff(bytes)) return failure;
    const family = familyOf(bytes);
    for (const fonts of natives.fontSets) {
      // Given bytes, Chromium parses a font at once.
      const face = new natives.FontFace(family, bytes.slice());
      face.loaded.catch(() => undefined);
      if (face.status === 'error') return failure;
      fonts.add(face);
    }
    return family;
  });
}
