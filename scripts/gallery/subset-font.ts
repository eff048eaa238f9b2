// opentype.js writes only CFF outlines, and WeChat documents only TrueType. So this edits the font's own tables.
import { readFileSync } from 'node:fs';
import type { Typeface } from '../assets/fonts';

const HEADER_BYTES = 12;
const ENTRY_BYTES = 16;
/** Where the `head` table says whether `loca` holds 32-bit offsets, or 16-bit halves of them. */
const LOCA_FORMAT_AT = 50;

const padded = (bytes: Buffer): Buffer => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);

function readTables(file: Buffer): Map<string, Buffer> {
  const tables = new Map<string, Buffer>();
  for (let index = 0; index < file.readUInt16BE(4); index++) {
    const entry = HEADER_BYTES + index * ENTRY_BYTES;
    const start = file.readUInt32BE(entry + 8);
    tables.set(file.toString('latin1', entry, entry + 4), file.subarray(start, start + file.readUInt32BE(entry + 12)));
  }
  return tables;
}

function writeTables(header: Buffer, tables: Map<string, Buffer>): Buffer {
  let start = HEADER_BYTES + tables.size * ENTRY_BYTES;
  const entries = [...tables].map(([tag, table]) => {
    const words = padded(table);
    let checksum = 0;
    for (let at = 0; at < words.length; at += 4) checksum = (checksum + words.readUInt32BE(at)) >>> 0;
    const entry = Buffer.alloc(ENTRY_BYTES, tag, 'latin1');
    entry.writeUInt32BE(checksum, 4);
    entry.writeUInt32BE(start, 8);
    entry.writeUInt32BE(table.length, 12);
    start += words.length;
    return entry;
  });
  return Buffer.concat([header, ...entries, ...[...tables.values()].map(padded)]);
}

/** A TrueType font in which only these characters keep their outlines. */
export function subsetFont(typeface: Typeface, characters: string): Buffer {
  const file = readFileSync(typeface.file());
  const tables = readTables(file);
  const [head, loca, glyf] = ['head', 'loca', 'glyf'].map((tag) => tables.get(tag));
  if (!head || !loca || !glyf) throw new Error(`${typeface.family} has no TrueType outlines.`);
  const isLong = head.readUInt16BE(LOCA_FORMAT_AT) === 1;
  const startOf = (glyph: number): number => (isLong ? loca.readUInt32BE(glyph * 4) : loca.readUInt16BE(glyph * 2) * 2);

  const font = typeface.font();
  const kept = new Set([0, ...[...characters].map((character) => font.charToGlyphIndex(character))]);
  const outlines: Buffer[] = [];
  const newLoca = Buffer.alloc(loca.length);
  let end = 0;
  for (let glyph = 0; glyph < font.numGlyphs; glyph++) {
    if (kept.has(glyph)) {
      const outline = glyf.subarray(startOf(glyph), startOf(glyph + 1));
      if (outline.length > 0 && outline.readInt16BE(0) < 0)
        throw new Error(`Glyph ${glyph} of ${typeface.family} is made of other glyphs, which a subset would lose.`);
      outlines.push(outline);
      end += outline.length;
    }
    if (isLong) newLoca.writeUInt32BE(end, (glyph + 1) * 4);
    else newLoca.writeUInt16BE(end / 2, (glyph + 1) * 2);
  }
  tables.set('glyf', Buffer.concat(outlines)).set('loca', newLoca);
  return writeTables(file.subarray(0, HEADER_BYTES), tables);
}
