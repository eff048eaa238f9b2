const LONGEST_NAME = 48;
/** Control characters, zero-width spaces and bidirectional overrides. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it removes
const UNDRAWABLE = /[\u0000-\u001f\u007f-\u009f\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g;
/** Fillers, joiners and selectors. They shape what stands beside them, and at the start of a name they show nothing. */
const LEADING_BLANKS =
  // biome-ignore lint/suspicious/noMisleadingCharacterClass: each is matched alone, on purpose
  /^[\s\u00ad\u034f\u061c\u115f\u1160\u17b4\u17b5\u180b-\u180f\u200c\u200d\u2060-\u206f\u2800\u3164\ufe00-\ufe0f\uffa0\ufff0-\ufffc\u{1bca0}-\u{1bca3}\u{13441}\u{13442}\u{16fe4}\u{1d159}\u{1d173}-\u{1d17a}\u{e0000}-\u{e0fff}]+/u;
/** A flag, or a character with whatever joins on to it: marks, variation selectors, skin tones, joined emoji. */
const CLUSTER =
  /[\u{1f1e6}-\u{1f1ff}]{2}|.(?:\u200d.|[\u0300-\u036f]|[\u064b-\u065f]|\u20e3|\ufe0f|[\u{1f3fb}-\u{1f3ff}])*/gu;
const PILED_MARKS = /([\u0300-\u036f]{2})[\u0300-\u036f]+/g;

/** Splits a name into grapheme clusters, so that truncation never cuts through one. */
export function clustersOf(name: string): string[] {
  const clean = name
    .slice(0, LONGEST_NAME * 16)
    .replace(UNDRAWABLE, ' ')
    .replace(LEADING_BLANKS, '')
    .replace(PILED_MARKS, '$1');
  return (clean.replace(/\s+/g, ' ').trim().match(CLUSTER) ?? []).slice(0, LONGEST_NAME);
}

/** As much of a name as fits, with an ellipsis if that is not all. */
export function fitName(name: string, fits: (text: string) => boolean): string {
  const clusters = clustersOf(name);
  if (fits(clusters.join(''))) return clusters.join('');
  let kept = clusters.length - 1;
  while (kept > 1 && !fits(`${clusters.slice(0, kept).join('')}…`)) kept--;
  return `${clusters.slice(0, kept).join('')}…`;
}
