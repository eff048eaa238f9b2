import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { chinaDay } from '../../src/formats/calendar';
import { newRace, opponentIn, raceAfter, raceAgainst } from '../../src/race/choose-race';
import { Race } from '../../src/race/race';
import { withFlight } from '../../src/save/records';
import { newSave } from '../../src/save/save';
import { FRAME_MS, flown } from '../support/factory';

const NOON = Date.parse('2026-12-20T12:00:00+08:00');
const today = chinaDay(NOON);
const daily = flightOf('daily', today, 2);
const friends = { ...daily, who: 'friend' };

beforeEach(() => void vi.useFakeTimers({ now: NOON }));
afterEach(() => vi.useRealTimers());

test("today's best flies beside the daily course as mere company, and beside no other", () => {
  const save = withFlight(withFlight(newSave(), flown(daily, { day: today })), flown(flightOf('classic', 1, 1)));
  const race = newRace('daily', save);
  expect(race.rivals).toMatchObject([{ who: 'self', score: daily.score, flaps: daily.flaps }]);
  expect([opponentIn(race), newRace('classic', save).rivals]).toEqual([undefined, []]);
});

test("a friend's run of the daily course is there to be beaten, on the next try too", () => {
  const race = raceAgainst([friends], newSave());
  expect([opponentIn(race), raceAfter(race, newSave()).rivals]).toEqual([friends, [friends]]);
});

test("so is the ghost of the player's best in Classic, on its own course again", () => {
  const ghost = { ...flightOf('classic', 1, 1), who: 'self' };
  expect(raceAfter(raceAgainst([ghost], newSave()), newSave())).toMatchObject({ course: { seed: 1 }, rivals: [ghost] });
});

test('two taps in one tick are one flap, and a tap after the crash is none', () => {
  const race = newRace('classic', newSave());
  race.start(0);
  race.advance(5 * FRAME_MS);
  const taps = [race.tap(0), race.tap(0)];
  while (race.player.phase === 'flying') race.advance(FRAME_MS);
  expect([...taps, race.tap(0), race.player.source.flaps]).toEqual([true, false, false, [0, 5]]);
});

test('a frame between two ticks is drawn between them', () => {
  const race = new Race({ course: daily.course, day: today, isRanked: false, rivals: [] }, [0]);
  const before = race.fraction;
  race.advance(FRAME_MS / 4);
  expect(race.fraction - before).toBeCloseTo(0.25);
});
