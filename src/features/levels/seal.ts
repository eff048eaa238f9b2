import { Container } from '../../../adapter';
import type { Atlas } from '../../ui/atlas';
import { Colour } from '../../ui/colours';
import type { FrameName } from '../../ui/frames';

/** Seal paste is a deeper red than the buttons' vermilion. */
export const CINNABAR = 0xc62f22;
const MARKS = ['icon/flag', 'icon/feather', 'icon/star'] as const;
/** In radians. No hand stamps quite straight. */
const TILTS = [-0.07, 0.04, -0.03];
const UNWON_ALPHA = 0.45;

/** A stone's print, 100 across, with `mark` carved out of the ink. Until it is won, a dotted outline keeps its place. */
export function impression(
  atlas: Atlas,
  mark: FrameName,
  isWon: boolean,
  ink: number = CINNABAR,
  turns = 0,
): Container {
  const stone = atlas.sprite(isWon ? 'menu/seal-ink' : 'menu/seal-place', 0, 0, isWon ? ink : Colour.softInk);
  stone.setSize(100);
  stone.angle = 90 * turns;
  const carving = atlas.sprite(mark, 0, 0, isWon ? Colour.paper : Colour.softInk);
  carving.setSize(66);
  return new Container({ alpha: isWon ? 1 : UNWON_ALPHA, children: [stone, carving] });
}

/** One of a level's three seals, in the order of `SEALS`. Each stone is turned, so that its wear differs from the others'. */
export function seal(atlas: Atlas, which: number, isWon: boolean, x: number, y: number, size: number): Container {
  const print = impression(atlas, MARKS[which] ?? MARKS[0], isWon, CINNABAR, which);
  return new Container({ x, y, scale: size / 100, rotation: isWon ? (TILTS[which] ?? 0) : 0, children: [print] });
}

/** Draws a seal `share` of the way through being stamped: it comes down from above the paper, faster and faster. */
export function stamp(print: Container, size: number, share: number): void {
  print.alpha = Math.min(1, 2 * share);
  print.scale.set((size / 100) * (2 - share * share));
}
