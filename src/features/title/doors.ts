// The title's three doors: Today, Levels and Together.

import type { Container } from '../../../adapter';
import { chinaDay } from '../../formats/calendar';
import type { GameContext } from '../../navigation/game-context';
import { ALL_SEALS, nextLevel, sealCount } from '../../save/seals';
import { dailyStreak, longestDailyStreak, wasDayFlown } from '../../save/streaks';
import { HONOURS } from '../../save/unlocks';
import type { ButtonOptions } from '../../ui/button';
import { Colour } from '../../ui/colours';
import { Label } from '../../ui/label';
import { nameOfLevel } from '../../ui/level-name';
import { Plate } from '../../ui/plate';
import { CENTRE_X } from '../../ui/viewport';
import { honourLantern, weekDays } from '../endless/week';
import { TOGETHER } from './together-screen';

const LARGE = { width: 306, height: 196 };
const SMALL = { width: 196, height: 172 };
const SIDE_X = (LARGE.width + SMALL.width) / 2 + 12;

/** A button, and what is drawn on it. */
interface Door {
  readonly options: ButtonOptions;
  readonly face: Container[];
}

function levelsFace({ ui: { atlas }, t, profile: { save } }: GameContext): Container[] {
  const level = nextLevel(save);
  const caption = new Label(atlas, t('levels'), {
    x: 36,
    y: -40,
    size: 58,
    colour: Colour.paper,
    maxWidth: 176,
    heading: true,
  });
  const icon = atlas.sprite('icon/scroll', -caption.textWidth / 2 - 6, -40, Colour.paper);
  icon.scale.set(1.15);
  const next =
    level === undefined
      ? t('sealCount', sealCount(save), ALL_SEALS)
      : t('levelAndName', level + 1, nameOfLevel(t, level));
  return [
    caption,
    icon,
    new Plate(atlas, 'pill', { y: 38, width: LARGE.width - 40, height: 56, colour: Colour.paper }),
    new Label(atlas, next, { y: 38, size: 30, maxWidth: LARGE.width - 68 }),
  ];
}

function todayFace({ ui: { atlas }, t, profile: { save } }: GameContext): Container[] {
  const today = chinaDay(Date.now());
  const streak = dailyStreak(save, today);
  const isFlown = wasDayFlown(save, today);
  const honour = HONOURS.filter((days) => days <= longestDailyStreak(save)).pop();
  const caption = new Label(atlas, t('today'), { x: 24, y: -46, size: 36, maxWidth: 112 });
  const icon = atlas.sprite(
    isFlown ? 'icon/check' : 'icon/daily',
    -caption.textWidth / 2 - 4,
    -47,
    isFlown ? Colour.jade : Colour.vermilion,
  );
  icon.scale.set(0.78);
  const lines = [...(streak > 0 ? [t('streak', streak)] : []), t(isFlown ? 'flown' : 'notFlown')];
  const face: Container[] = [caption, icon];
  lines.forEach((line, index) => {
    const colour = index === lines.length - 1 && !isFlown ? Colour.vermilion : Colour.softInk;
    face.push(
      new Label(atlas, line, { y: 8 + 30 * (index - (lines.length - 1) / 2), size: 24, colour, maxWidth: 170 }),
    );
  });
  weekDays(save, today).forEach(({ isFlown: isMarked }, index) => {
    const mark = { x: (index - 3) * 23, y: 55, width: isMarked ? 18 : 11, height: isMarked ? 18 : 11 };
    face.push(new Plate(atlas, 'pill', { ...mark, colour: isMarked ? Colour.vermilion : 0xd8c8b0 }));
  });
  return honour ? [...face, honourLantern(atlas, honour, true, 44 - SMALL.width / 2, -SMALL.height / 2 - 40)] : face;
}

function togetherFace({ ui: { atlas }, t }: GameContext): Container[] {
  const icon = atlas.sprite('icon/flock', 0, -32, Colour.vermilion);
  icon.scale.set(1.35);
  return [icon, new Label(atlas, t('together'), { y: 38, size: 36, maxWidth: 170 })];
}

/** The doors that lead somewhere, standing on the line `bottom`. */
export function doors(game: GameContext, bottom: number): Door[] {
  const { destinations, router } = game;
  const together = TOGETHER.some(({ name }) => destinations[name]) && destinations.together;
  // biome-ignore format: a table
  const all = [
    { name: 'daily',    x: -SIDE_X, size: SMALL, tone: 'paper',     draw: todayFace,    open: destinations.daily },
    { name: 'levels',   x: 0,       size: LARGE, tone: 'vermilion', draw: levelsFace,   open: destinations.levels },
    { name: 'together', x: SIDE_X,  size: SMALL, tone: 'paper',     draw: togetherFace, open: together },
  ] as const;
  const found: Door[] = [];
  for (const { name, x, size, tone, draw, open } of all) {
    if (!open) continue;
    const options = {
      name,
      tone,
      ...size,
      x: CENTRE_X + x,
      y: bottom - size.height / 2,
      act: () => router.push(open()),
    };
    found.push({ options, face: draw(game) });
  }
  return found;
}
