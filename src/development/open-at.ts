// Development builds only: the launch query can open any screen and outline the hitboxes.
import { endlessAttempt, prepareResult, showReplay } from '../features/endless/endless-routes';
import { flockRace, flyInFlock } from '../features/flock/flock-routes';
import { openLevel } from '../features/levels/scroll-routes';
import { draftFromText } from '../features/maker/draft';
import { openDrafts, openMaker } from '../features/maker/maker-routes';
import { flapsFromText } from '../formats/alphabet';
import { MADE_FORM } from '../formats/course-text';
import { runFromText } from '../formats/run-text';
import type { Game } from '../game/game';
import { Race } from '../race/race';
import { TICKS_PER_SECOND } from '../rules/field';
import type { Flight } from '../rules/flight';
import { SeededCourse } from '../rules/seeded-course';
import { scoreToBeat } from '../save/records';
import { outlineHitboxes } from './hitboxes';

type Query = Partial<
  Record<'screen' | 'run' | 'rival' | 'tick' | 'level' | 'seed' | 'flaps' | 'made' | 'hitboxes', string>
>;

const TICK_MS = 1000 / TICKS_PER_SECOND;
const PLAIN_SCREENS = [
  'settings',
  'about',
  'progress',
  'statistics',
  'birds',
  'achievements',
  'seasons',
  'daily',
  'ranking',
  'scroll',
  'flock',
] as const;

/** The race that `query.run` records, played up to `query.tick` or to its crash, against any `query.rival`. */
function playedRace({ world, services }: Game, query: Query): Race {
  const run = runFromText(query.run ?? '');
  if (typeof run === 'string') throw new Error(`The screen "${query.screen}" needs a "run", and that one is ${run}.`);
  const lastTick = Number(query.tick ?? Infinity);
  const flaps = run.flaps.filter((tick) => tick <= lastTick);
  const rival = runFromText(query.rival ?? '');
  const rivals = typeof rival === 'string' ? [] : [{ ...rival, who: 'friend' } as const];
  const best = scoreToBeat(services.profile.save, run.course.mode, 0);
  const race = new Race({ course: run.course, day: 0, isRanked: rivals.length === 0, best, rivals }, flaps);
  while (race.player.phase === 'flying' && race.player.tick < lastTick) {
    race.advance(TICK_MS);
    world.update(race, TICK_MS);
  }
  return race;
}

/** A level, counted from 1. */
function openLevelAt(game: Game, query: Query): void {
  openLevel(game.router, Number(query.level ?? 1) - 1);
  if (query.flaps) flyOn(game, query, () => game.screen.tap?.());
}

const raceOf = (query: Query): Race =>
  new Race({ course: new SeededCourse('classic', Number(query.seed)), day: 0, isRanked: true, rivals: [] });

/** Takes off, and flies `query.flaps` up to `query.tick`, or to the result. */
function flyOn(game: Game, query: Query, takeOff: () => void): void {
  const flaps = flapsFromText(query.flaps ?? '');
  takeOff();
  const { screen } = game;
  const player = screen.race?.player as Flight;
  (player.source.flaps as number[]).splice(0, 1, ...flaps);
  while (game.screen === screen && player.tick < Number(query.tick ?? Infinity)) game.update(TICK_MS);
}

/** The list of drafts, or the maker on `query.made`: what follows `f=` in a level's file. */
function openMakerAt({ router }: Game, { made }: Query): void {
  const list = (): void => openDrafts(router, router.title);
  const draft = made ? draftFromText(made.replace(`${MADE_FORM}.`, '')) : undefined;
  if (typeof draft === 'object') openMaker(router, draft, list);
  else list();
  if (typeof draft === 'string') router.say(router.ui.t(`${draft}Draft`));
}

function openScreen(game: Game, query: Query): void {
  const { router } = game;
  const { screen } = query;
  const plain = PLAIN_SCREENS.find((name) => name === screen);
  if (plain) router.open(plain);
  else if (screen === 'level') openLevelAt(game, query);
  else if (screen === 'maker') openMakerAt(game, query);
  else if (screen === 'flock-race') flyOn(game, query, () => flyInFlock(router, flockRace(router, raceOf(query))));
  else if (screen === 'play') router.resume(endlessAttempt(router, playedRace(game, query)));
  else if (screen === 'pause') router.pause(endlessAttempt(router, playedRace(game, query)));
  else if (screen === 'result') prepareResult(router, router.scorekeeper.count(playedRace(game, query)))();
  else if (screen === 'replay') showReplay(router, router.scorekeeper.count(playedRace(game, query)));
  else throw new Error(`There is no screen "${screen}".`);
}

export function openAt(game: Game, launchQuery: unknown): void {
  const query: Query = Object(launchQuery);
  if (query.hitboxes) outlineHitboxes(game);
  if (query.screen) openScreen(game, query);
}
