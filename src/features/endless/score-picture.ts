import { medalsEarned } from '../../rules/medals';
import type { Run } from '../../rules/run';
import type { BirdName } from '../../save/unlocks';
import type { Brush } from '../../ui/card-brush';
import { paintNumber, paintTag } from '../../ui/card-parts';
import { Colour } from '../../ui/colours';
import { paintGate, paintLandscape, paintWake } from '../../world/landscape-picture';
import type { Look } from '../../world/looks';

const SCORE_X = 200;

export function paintScore(brush: Brush, { course, score }: Run, look: Look, bird: BirdName, heading: string): void {
  const medal = medalsEarned(course.mode, score);
  paintLandscape(brush, look);
  paintGate(brush, look.place, 446, 212, 136, 0.6);
  paintTag(brush, heading, Colour.vermilion, 34, SCORE_X, 42, 320);
  paintNumber(brush, score, SCORE_X + (medal > 0 ? 55 : 0), 150, 1.35, medal > 0 ? 240 : 340);
  if (medal > 0) brush.stamp(`medal/${medal as 1}`, 72, 150, 1);
  paintWake(brush, 266, 296);
  brush.stamp(`bird/${bird}/1`, 328, 280, 1.25);
}
