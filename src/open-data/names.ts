const LONGEST_NAME = 48;
/** Control characters, and those that turn the text around them about. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it removes
const UNDRAWABLE = /[\u0000-\u001f\u007f-\u009f\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g;
/** A flag, or a character with whatever joins on to it: marks, variation selectors, skin tones, joined emoji. */
const CLUSTER =
  /[\u{1f1e6}-\u{1f1ff}]{2}|.(?:\u200d.|[\u0300-\u036f]|[\u064b-\u065f]|\u20e3|\ufe0f|[\u{1f3fb}-\u{1f3ff}])*/gu;
const PILED_MARKS = /([\u0300-\u036f]{2})[\u0300-\u036f]+/g;

/** A name as the characters that a reader sees, so that cutting it never splits one. */
export function clustersOf(name: string): string[] {
  const clean = name
    .slice(0, LONGEST_NAME * 16)
    .replace(UNDRAWABLE, ' ')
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
