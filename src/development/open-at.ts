// Development builds only: the launch query can open any screen and outline the hitboxes.
import { countRace } from '../features/endless/result';
import { endlessAttempt, ResultRoute, replayRoute } from '../features/endless/routes';
import { flyInFlock } from '../features/flock/routes';
import { FlightRoute } from '../flying/flight-route';
import { flapsFromText } from '../formats/alphabet';
import { chinaDay } from '../formats/calendar';
import { MADE_FORM } from '../formats/course-text';
import { runFromText } from '../formats/run-text';
import type { Game } from '../game/game';
import type { Route } from '../navigation/route';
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

/** The race that `query.run` records, played up to `query.tick` or to its crash, against any `query.rival`. */
function playedRace({ world, services }: Game, query: Query): Race {
  const run = runFromText(query.run ?? '');
  if (typeof run === 'string') throw new Error(`The screen "${query.screen}" needs a "run", and that one is ${run}.`);
  const lastTick = Number(query.tick ?? Infinity);
  const flaps = run.flaps.filter((tick) => tick <= lastTick);
  const rival = runFromText(query.rival ?? '');
  const rivals = typeof rival === 'string' ? [] : [{ ...rival, who: 'friend' } as const];
  const day = chinaDay(Date.now());
  const best = scoreToBeat(services.profile.save, run.course.mode, day);
  const race = new Race({ course: run.course, day, isRanked: rivals.length === 0, best, rivals }, flaps);
  while (race.player.phase === 'flying' && race.player.tick < lastTick) {
    race.advance(TICK_MS);
    world.update(race, TICK_MS);
  }
  return race;
}

/** Takes off, and flies `query.flaps` up to `query.tick`, or to the result. */
function flyOn(game: Game, query: Query, takeOff: () => void): void {
  const flaps = flapsFromText(query.flaps ?? '');
  takeOff();
  const { screen } = game;
  const player = screen.race?.player as Flight;
  (player.source.flaps as number[]).splice(0, 1, ...flaps);
  while (game.screen === screen && player.tick < Number(query.tick ?? Infinity)) game.update(TICK_MS);
}

function routeOf(game: Game, query: Query): Route | undefined {
  const { context } = game;
  const { screen = '' } = query;
  if (/^(play|pause)$/.test(screen)) return new FlightRoute(context, endlessAttempt(context, playedRace(game, query)));
  if (screen === 'result') return new ResultRoute(context, countRace(context, playedRace(game, query)));
  if (screen === 'replay') return replayRoute(context, countRace(context, playedRace(game, query)));
  if (screen === 'level') return context.destinations.level?.(Number(query.level ?? 1) - 1);
  const name = { scroll: 'levels', 'flock-race': 'flock' }[screen] ?? screen;
  return /Card$|^editor$/.test(name) ? undefined : Object(context.destinations)[name]?.();
}

export function openAt(game: Game, launchQuery: unknown): void {
  const query: Query = Object(launchQuery);
  const { context, router } = game;
  if (query.hitboxes) outlineHitboxes(game);
  if (!query.screen) return;
  const route = routeOf(game, query);
  if (!route) throw new Error(`There is no screen "${query.screen}".`);
  router.push(route);
  // `made` is what follows `f=` in a level's file.
  const editor = query.made && context.destinations.editor?.(query.made.replace(`${MADE_FORM}.`, ''));
  if (editor) router.push(editor);
  if (query.screen === 'pause') route.pauseRun?.();
  if (query.screen === 'level' && query.flaps) flyOn(game, query, () => game.screen.tap?.());
  if (query.screen === 'flock-race')
    flyOn(game, query, () => flyInFlock(context, new SeededCourse('classic', Number(query.seed))));
}
