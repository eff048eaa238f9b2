// The pictures of a finished season and of the finished scroll.

import type { Save } from '../../save/save';
import { ALL_SEALS, SEALS, sealCount, sealsAt } from '../../save/seals';
import { BIRDS, chosenBird } from '../../save/unlocks';
import { type Brush, HEIGHT, MIDDLE, WIDTH } from '../../ui/card-brush';
import { paintPanel, paintRays, paintTag } from '../../ui/card-parts';
import { Colour } from '../../ui/colours';
import type { Translate } from '../../ui/words';
import { paintLandscape } from '../../world/landscape-picture';
import { SEASON_LOOKS } from '../../world/looks';
import { hasEverySeal, levelsOf, placeOfSeason, SEASONS } from './journey';
import { CINNABAR } from './seal';

const GILT = 0xffb81c;
const ROLLER = 24;
const BORDER = 14;
/** Where each season's landscape has its finest prop. */
const SIGHTS = { spring: 105, summer: 258, autumn: 374, winter: 258 };

/** Silk along the top and the foot, and a roller at each end. */
function paintMounting(brush: Brush, silk: number, wood: number): void {
  for (const top of [0, HEIGHT - BORDER]) brush.band(silk, top, BORDER);
  for (const left of [0, WIDTH - ROLLER]) {
    brush.box(Colour.ink, left, 0, ROLLER, HEIGHT, 8);
    brush.box(wood, left + 3, 3, ROLLER - 6, HEIGHT - 6, 6);
    brush.faintly(0.4, () => brush.box(Colour.paper, left + 7, 12, 4, HEIGHT - 24));
  }
}

export function paintSeason(brush: Brush, t: Translate, save: Save, season: number): void {
  const place = placeOfSeason(season);
  const levels = levelsOf(season);
  paintLandscape(brush, SEASON_LOOKS[place]);
  paintPanel(brush, 44, 32, 412, 124);
  brush.tinted(CINNABAR, (ink) => ink.stamp('menu/seal-ink', 108, 94, 1.08));
  brush.stamp(`menu/carved-${place}`, 108, 94, 1.15);
  const lines = t(`${place}Verse`).split('\n');
  lines.forEach((line, index) => {
    brush.write(line, Colour.ink, lines.length > 1 ? 42 : 52, 306, 97 + (index - (lines.length - 1) / 2) * 48, 270);
  });
  levels.forEach((level, index) => {
    const [x, y] = [MIDDLE + (index - (levels.length - 1) / 2) * 72, 330 - 10 * index];
    brush.box(Colour.paper, x - 33, y - 36, 66, 76, 12);
    brush.write(String(level + 1), Colour.ink, 38, x, y - 9, 56);
    SEALS.forEach((_, which) => {
      const colour = sealsAt(save, level) & (1 << which) ? CINNABAR : Colour.shadedPaper;
      brush.box(colour, x - 28 + 19 * which, y + 15, 17, 17, 3);
    });
  });
  brush.stamp(`bird/${chosenBird(save)}/1`, 420, 204, 0.95);
  paintMounting(brush, Colour.shadedPaper, Colour.jade);
}

/** The four seasons side by side, and the nest. With every seal the scroll is gold, and every bird has come. */
export function paintScroll(brush: Brush, t: Translate, save: Save): void {
  const isGold = hasEverySeal(save);
  const width = (WIDTH - 2 * ROLLER) / SEASONS.length;
  for (const season of SEASONS) {
    const [place, left] = [placeOfSeason(season), ROLLER + season * width];
    const shift = left + width / 2 - SIGHTS[place];
    brush.within(left, 0, width + 1, HEIGHT, () => paintLandscape(brush, SEASON_LOOKS[place], shift));
  }
  if (isGold) {
    brush.faintly(0.45, () => brush.band(Colour.paper, 0, HEIGHT));
    brush.faintly(0.62, () => brush.band(GILT, 0, HEIGHT));
    paintRays(brush, MIDDLE, 290, 0.4);
    const guests = BIRDS.filter(({ name }) => name !== chosenBird(save));
    guests.forEach(({ name }, index) => {
      const angle = (Math.PI * index) / (guests.length - 1);
      const x = MIDDLE + 182 * Math.cos(angle);
      brush.stamp(`bird/${name}/1`, x, 286 - 112 * Math.sin(angle), x > MIDDLE + 1 ? -0.72 : 0.72);
    });
  }
  for (const x of [222, 262]) brush.stand('home/family-chick', x, 290, 0.8);
  brush.stand('home/family-parent', 330, 298, 0.8);
  brush.stand('home/nest', 240, 394, 0.72);
  brush.stamp(`bird/${chosenBird(save)}/1`, 150, 258, 0.9);
  paintMounting(brush, isGold ? Colour.gold : Colour.shadedPaper, isGold ? Colour.gold : Colour.jade);
  paintTag(brush, t(isGold ? 'cardGoldHeading' : 'cardHomeHeading'), CINNABAR, 44, MIDDLE, 56, 370);
  paintTag(brush, t('sealCount', sealCount(save), ALL_SEALS), Colour.ink, 28, MIDDLE, 116);
}
