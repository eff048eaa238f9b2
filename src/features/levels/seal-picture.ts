import type { Brush } from '../../ui/card-brush';
import { Colour } from '../../ui/colours';
import { CINNABAR } from './seal';

const MARKS = ['icon/flag', 'icon/feather', 'icon/star'] as const;

/** A level's three seals in a row about `x`. `bits` are those that are won. */
export function paintSeals(brush: Brush, bits: number, x: number, y: number, size: number): void {
  const each = (isWon: boolean, paint: (mark: (typeof MARKS)[number], at: number) => void): void => {
    MARKS.forEach((mark, which) => {
      if (Boolean(bits & (1 << which)) === isWon) paint(mark, x + (which - 1) * size * 1.08);
    });
  };
  brush.tinted(CINNABAR, (ink) => each(true, (_, at) => ink.stamp('menu/seal-ink', at, y, size / 96)));
  each(true, (mark, at) => brush.stamp(mark, at, y, size / 85));
  brush.faintly(0.45, () =>
    brush.tinted(Colour.softInk, (ink) =>
      each(false, (mark, at) => {
        ink.stamp('menu/seal-place', at, y, size / 96);
        ink.stamp(mark, at, y, size / 85);
      }),
    ),
  );
}
