import { clock } from '../clock';

const timeOrigin = Date.now();
/** What to add to the clock's time. The clock starts only at the first frame, and runs freely only after the second. */
let offset = 0;
let frames = 0;
let latest = 0;

function advanceTo(time: number): number {
  latest = Math.max(latest, time);
  return latest;
}

/** Milliseconds since the launch, which never run backwards. */
const now = (): number => advanceTo(frames < 2 ? Date.now() - timeOrigin : offset + clock.now());

/** Marks the start of a frame, and returns its time. */
export function beginFrame(): number {
  const time = clock.beginFrame();
  if (frames === 0) offset = now() - time;
  frames++;
  return advanceTo(offset + time);
}

export const performance = { timeOrigin, now };
