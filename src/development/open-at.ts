// Development builds only: the launch query can open any screen and outline the hitboxes.
import { Container, type Sprite } from '../../adapter';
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
import { GATE_WIDTH, GROUND_Y, TICKS_PER_SECOND, toPixels } from '../rules/field';
import type { Flight } from '../rules/flight';
import type { Box } from '../rules/physics';
import { SeededCourse } from '../rules/seeded-course';
import { scoreToBeat } from '../save/records';
import { stretch } from '../ui/viewport';
import { afterUpdate } from './after-update';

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

function stalksAround({ course, progress }: Flight, top: number): Box[] {
  const boxes: Box[] = [];
  for (let index = Math.max(0, progress.passed - 1); index < progress.passed + 3; index++) {
    const gate = course.gate(index);
    if (!gate) break;
    const left = toPixels(gate.x - progress.distance);
    const sides = { left, right: left + toPixels(GATE_WIDTH) };
    boxes.push({ ...sides, top, bottom: toPixels(gate.topAt(progress.tick)) });
    boxes.push({ ...sides, top: toPixels(gate.bottomAt(progress.tick)), bottom: toPixels(GROUND_Y) });
  }
  return boxes;
}

function outlineHitboxes(game: Game): void {
  const { atlas, world } = game;
  const overlay = world.addChild(new Container<Sprite>());
  afterUpdate(game, () => {
    const flight = game.screen.liveRace?.player;
    const boxes = [world.birds.player.getBounds(), ...(flight ? stalksAround(flight, game.viewport.top) : [])];
    for (const old of overlay.removeChildren()) old.destroy();
    for (const box of boxes) overlay.addChild(stretch(atlas.fill(0xff00ff, 0.4), box));
  });
}

export function openAt(game: Game, launchQuery: unknown): void {
  const query: Query = Object(launchQuery);
  if (query.hitboxes) outlineHitboxes(game);
  if (query.screen) openScreen(game, query);
}
