/** Heights that something on the screen takes up. */
export type Band = readonly [top: number, bottom: number];

/** The tallest toast, which has a bird's picture, and a little air. */
const TOAST_ROOM = 138;

const heightOf = ([top, bottom]: Band): number => bottom - top;

/** The gaps that `taken` leaves above `bottom`, the lowest first. */
function gapsUnder(taken: readonly Band[], bottom: number): Band[] {
  const bands = [...taken].sort((a, b) => a[0] - b[0]);
  return bands.map((band, index): Band => [band[1], bands[index + 1]?.[0] ?? bottom]).reverse();
}

/** A height at which a toast covers none of `toRead`, nor the `picture` unless there is no other room. */
export function roomForToast(toRead: readonly Band[], picture: Band, bottom: number): number {
  const gaps = gapsUnder(toRead, bottom);
  const gap =
    [...gapsUnder([...toRead, picture], bottom), ...gaps].find((each) => heightOf(each) >= TOAST_ROOM) ??
    gaps.reduce((tallest, each) => (heightOf(each) > heightOf(tallest) ? each : tallest));
  return gap[0] + Math.min(heightOf(gap), TOAST_ROOM + 24) / 2;
}
