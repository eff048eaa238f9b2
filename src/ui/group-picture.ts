import { type Brush, HEIGHT, MIDDLE } from './card-brush';
import { paintRays, paintTag } from './card-parts';
import { Colour } from './colours';
import { paintPodium } from './podium-picture';
import type { Translate } from './words';

/** Only the open data context knows a group's scores, so the top of this podium is a question. */
export function paintGroup(brush: Brush, t: Translate): void {
  brush.band(Colour.vermilion, 0, HEIGHT);
  paintRays(brush, MIDDLE, 168, 0.2);
  for (const x of [52, 448]) brush.stamp('piece/lantern', x, 56, 0.7);
  paintPodium(brush, [
    { rank: 1, colour: Colour.gold, caption: '1' },
    { rank: 2, colour: Colour.ink, caption: '2', bird: 'bird/kingfisher/1' },
    { rank: 3, colour: Colour.ink, caption: '3', bird: 'bird/oriole/1' },
  ]);
  paintTag(brush, t('cardGroupHeading'), Colour.ink, 42, MIDDLE, 48, 260);
}
