// Hundreds of glyphs' rows, as text: written out as numbers they would take four times the bytes.

/** Each figure is two characters, counted from "(" so that none is a quote. */
const ZERO = 40;
const BASE = 48;
/** x, y, texels wide and high, left, top, advance and sheet, each with what is added and then multiplied to make it whole. */
const FIGURES = [
  [0, 1],
  [0, 1],
  [0, 1],
  [0, 1],
  [16, 1],
  [16, 1],
  [0, 10],
  [0, 1],
] as const;

export function packGlyphs(rows: Readonly<Record<string, readonly number[]>>): [characters: string, figures: string] {
  let figures = '';
  for (const row of Object.values(rows)) {
    [...row.slice(0, 7), row[9] ?? 0].forEach((figure, index) => {
      const [added, times] = FIGURES[index] ?? FIGURES[0];
      const whole = Math.round((figure + added) * times);
      figures += String.fromCharCode(ZERO + Math.floor(whole / BASE), ZERO + (whole % BASE));
    });
  }
  return [Object.keys(rows).join(''), figures];
}

/** Rows as in frames.ts, by character. */
export function unpackGlyphs(characters: string, figures: string, em: number): Record<string, number[]> {
  const rows: Record<string, number[]> = {};
  let at = 0;
  for (const character of characters) {
    const row = FIGURES.map(
      ([added, times]) => ((figures.charCodeAt(at++) - ZERO) * BASE + figures.charCodeAt(at++) - ZERO) / times - added,
    );
    row.splice(7, 0, em, 1);
    rows[character] = row;
  }
  return rows;
}
