import { clock } from '../../adapter';
import { runFromText } from '../../src/formats/run-text';
import { attempt } from '../../src/platform/calls';
import { TICKS_PER_SECOND } from '../../src/rules/field';
import type { CheckContext } from '../check';
import { goldens } from '../goldens';
import { judge, type Outcome } from '../outcome';
import { nextFrame, rank, wait } from '../time';

const LONGEST_LAUNCH_MS = 3000;
/** Sound starts just after the first screen, and is not part of a flight. */
const SETTLE_MS = 1000;
/** The game plays a longer frame as if it were this long, so the taps must wait for it. */
const LONGEST_PLAYED_FRAME_MS = 100;
const FLIGHT_MS = 15_000;
const SAMPLE_MS = 2000;
const MOST_DRIFT = 0.05;
/** 50 frames a second. */
const LONGEST_USUAL_FRAME_MS = 20;
/** A frame is late if it takes this many times the usual. */
const LATE = 1.5;
const MOST_LATE_SHARE = 0.05;

export async function launchTime({ game }: CheckContext): Promise<Outcome> {
  const start = Date.now();
  await game.launch();
  const ms = game.loadMs + Date.now() - start;
  return judge(ms <= LONGEST_LAUNCH_MS, `${ms} ms, of which scripts ${game.loadMs}`);
}

function pace(intervals: readonly number[]): { isSmooth: boolean; summary: string } {
  const usual = rank(intervals, 0.5);
  // A fast screen may drop to 60 Hz and back as it likes.
  const limit = LATE * Math.max(usual, 1000 / TICKS_PER_SECOND);
  const late = intervals.filter((ms) => ms > limit).length / intervals.length;
  return {
    isSmooth: usual >= 1 && usual <= LONGEST_USUAL_FRAME_MS && late <= MOST_LATE_SHARE,
    summary: `${Math.round(1000 / usual)} fps, ${(100 * late).toFixed(1)}% late, worst ${Math.round(rank(intervals, 1))} ms`,
  };
}

/** Taps a recorded run into the game. If a late tap crashes it, the taps that follow fly again. */
export async function autopilot({ game }: CheckContext): Promise<Outcome> {
  const run = runFromText(goldens[0]?.recording ?? '');
  if (typeof run === 'string') throw new Error(`the recording is ${run}`);
  await game.launch();
  await wait(SETTLE_MS);
  const intervals: number[] = [];
  const work: number[] = [];
  const end = Date.now() + FLIGHT_MS;
  let elapsed = 0;
  let flaps = 0;
  await new Promise<void>((resolve) => {
    // Added after the game's own listener, so it runs when the frame's work is done.
    game.app.ticker.add(({ elapsedMS }) => {
      work.push(clock.sinceFrame());
      if (flaps > 0) {
        intervals.push(elapsedMS);
        elapsed += Math.min(elapsedMS, LONGEST_PLAYED_FRAME_MS);
      }
      if (Math.round((elapsed * TICKS_PER_SECOND) / 1000) >= (run.flaps[flaps] ?? Infinity)) {
        flaps++;
        game.tap(run.course.seed);
      }
      if (Date.now() >= end) resolve();
    });
  });
  game.stop();
  const { isSmooth, summary } = pace(intervals);
  return judge(
    isSmooth && game.saved.flaps > 0,
    `${summary}, script p95 ${rank(work, 0.95).toFixed(1)} ms, score ${game.saved.best}`,
  );
}

/** The lengths of some idle frames, by the game's clock. */
async function sampleFrames(): Promise<{ intervals: number[]; dateMs: number }> {
  await nextFrame();
  const intervals: number[] = [];
  const start = Date.now();
  for (let last = clock.beginFrame(); Date.now() - start < SAMPLE_MS; ) {
    await nextFrame();
    const now = clock.beginFrame();
    intervals.push(now - last);
    last = now;
  }
  return { intervals, dateMs: Date.now() - start };
}

export async function clockUnit(): Promise<Outcome> {
  const read = (): number => attempt(() => wx.getPerformance().now()) ?? Number.NaN;
  const [timerStart, dateStart] = [read(), Date.now()];
  const { intervals, dateMs } = await sampleFrames();
  const perMs = (read() - timerStart) / (Date.now() - dateStart);
  const speed = intervals.reduce((sum, ms) => sum + ms) / dateMs;
  const unit = Number.isNaN(perMs) ? 'no timer' : `timer ${Number(perMs.toPrecision(2))} per ms`;
  return judge(Math.abs(speed - 1) <= MOST_DRIFT, `${unit}, game speed ${speed.toFixed(2)}`);
}

export async function framePacing(): Promise<Outcome> {
  const { isSmooth, summary } = pace((await sampleFrames()).intervals);
  return judge(isSmooth, summary);
}
