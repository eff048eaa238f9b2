import { readLevels } from '../../scripts/assets/levels';
import { createGame, descendants } from './factory';

export const levels = readLevels();

/** A level's own flight, with no flap from `tick` on. */
export const cutAt = (level, tick) => ({ ...levels[level], flaps: levels[level].flaps.filter((flap) => flap < tick) });

/** `level` counts from 0. */
export function atLevel(level, options) {
  const game = createGame(options);
  game.open('level', level);
  game.step(25);
  return game;
}

/** Takes off, flies a run, and waits until the page after it takes a tap. */
export function flyToResult(game, run) {
  game.tap();
  const flight = game.flap(run);
  while (game.screen === 'PlayScreen' || game.root.screen.isLocked) game.step();
  return flight;
}

const isShown = (node) => !node || (node.alpha > 0 && isShown(node.parent));

export const shownLabels = (game) => descendants(game.root.screen).filter((node) => node.text && isShown(node));
export const shownWords = (game) => shownLabels(game).map(({ text }) => text);
