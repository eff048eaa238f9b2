import { Container } from '../../../adapter';
import type { Atlas } from '../../ui/atlas';
import { Colour } from '../../ui/colours';
import { Plate } from '../../ui/plate';

const MARKS = ['icon/flag', 'icon/feather', 'icon/star'] as const;

/** One of a level's three seals, in the order of `SEALS`: stamped in red once it is won, and faint until then. */
export function seal(atlas: Atlas, which: number, isWon: boolean, x: number, y: number, size: number): Container {
  const face = new Plate(atlas, 'plate', {
    width: 100,
    height: 104,
    colour: isWon ? Colour.vermilion : Colour.shadedPaper,
  });
  const mark = atlas.sprite(MARKS[which] ?? MARKS[0], 0, -4, isWon ? Colour.paper : 0xc8b490);
  mark.scale.set(1.15);
  return new Container({ x, y, scale: size / 100, rotation: isWon ? 0.07 * (which - 1.4) : 0, children: [face, mark] });
}
