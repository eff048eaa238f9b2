// The daily course's calendar: its date in words, the week as a row of marks, and the lanterns that long streaks earn.
import { Container } from '../../../adapter';
import { dateOf, mondayOf } from '../../formats/calendar';
import type { Save } from '../../save/save';
import { wasDayFlown } from '../../save/streaks';
import type { Atlas } from '../../ui/atlas';
import { Colour } from '../../ui/colours';
import { Label } from '../../ui/label';
import { Plate } from '../../ui/plate';
import type { Ui } from '../../ui/ui';
import type { Translate } from '../../ui/words';

const MARK_PITCH = 74;
const MARK_SIZE = 58;

export function dateText(t: Translate, day: number): string {
  const { month, dayOfMonth } = dateOf(day);
  return t('date', t('months').split(' ')[month] ?? '', dayOfMonth);
}

/** Monday to Sunday of `today`'s week. */
export const weekDays = (save: Save, today: number): { isFlown: boolean; isToday: boolean }[] =>
  Array.from({ length: 7 }, (_, index) => mondayOf(today) + index).map((day) => ({
    isFlown: day <= today && wasDayFlown(save, day),
    isToday: day === today,
  }));

/** Centred on its origin. A day that was flown is stamped with a tick, and today has a gold rim. */
export function weekRow({ atlas, t }: Ui, save: Save, today: number, y: number): Container {
  const row = new Container({ y });
  const names = t('weekdays').split(' ');
  weekDays(save, today).forEach(({ isFlown, isToday }, index) => {
    const x = (index - 3) * MARK_PITCH;
    const disc = (size: number, colour: number): Plate =>
      new Plate(atlas, 'pill', { x, width: size, height: size, colour });
    if (isToday) row.addChild(disc(MARK_SIZE + 12, Colour.gold));
    row.addChild(disc(MARK_SIZE, isFlown ? Colour.vermilion : Colour.shadedPaper));
    if (isFlown) row.addChild(atlas.sprite('icon/check', x, 0, Colour.paper)).scale.set(0.66);
    else row.addChild(new Label(atlas, names[index] ?? '', { x, size: 27, colour: Colour.softInk }));
  });
  return row;
}

/** A lantern with a streak's length on it. It is lit once that streak has been flown. */
export function honourLantern(atlas: Atlas, days: number, isLit: boolean, x: number, y: number): Container {
  const lantern = atlas.sprite('menu/lantern');
  lantern.alpha = isLit ? 1 : 0.2;
  const number = new Label(atlas, String(days), { y: -4, size: 36, colour: isLit ? Colour.paper : Colour.softInk });
  return new Container({ x, y, children: [lantern, number] });
}
