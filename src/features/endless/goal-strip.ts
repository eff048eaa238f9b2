// The one goal on a result: a friend to pass, the next medal or the next feat, whichever is nearest.
import { Container } from '../../../adapter';
import { MEDAL_SCORES, medalsEarned } from '../../rules/medals';
import type { Atlas } from '../../ui/atlas';
import { Colour } from '../../ui/colours';
import type { FrameName } from '../../ui/frames';
import { Label } from '../../ui/label';
import { Plate } from '../../ui/plate';
import { progressBar } from '../../ui/widgets/tags';
import type { Translate } from '../../ui/words';
import type { Result } from './result';

export const MEDALS = [1, 2, 3, 4] as const;
/** A rough guess at the play that each medal takes, to weigh it against a feat. */
const MEDAL_MINUTES = [5, 15, 35, 70];

interface Goal {
  readonly text: string;
  readonly picture: FrameName;
  readonly reached: number;
  readonly target: number;
}

/** Undefined for a player who has won everything. */
export function goalAfter(t: Translate, { race, run, verdict, allTimeBest, nextGoal }: Result): Goal | undefined {
  const { score, course } = run;
  if (race.leader && (verdict === 'loss' || verdict === 'draw')) {
    const target = race.leader.score + 1;
    return { text: t('toLead', target - score), picture: 'icon/ghost', reached: score, target };
  }
  const best = Math.max(score, allTimeBest);
  const owned = medalsEarned(course.mode, best);
  const [medal, target = 0, minutes = Infinity] = [
    MEDALS[owned],
    MEDAL_SCORES[course.mode][owned],
    MEDAL_MINUTES[owned],
  ];
  if (medal && minutes * (1 - best / target) <= (nextGoal?.minutesLeft ?? Infinity))
    return {
      text: t('toMedal', target - score, t(`medal${medal}`)),
      picture: `medal/${medal}`,
      reached: score,
      target,
    };
  if (!nextGoal) return undefined;
  const { word, bird } = nextGoal;
  const feat = t(word, nextGoal.target);
  return {
    ...nextGoal,
    text: bird ? t('forBird', feat, t(bird)) : feat,
    picture: bird ? `bird/${bird}/1` : 'icon/star',
  };
}

export const stripPlate = (atlas: Atlas, colour: number, y = 0): Plate =>
  new Plate(atlas, 'pill', { y, width: 520, height: 82, colour });

export function goalStrip(atlas: Atlas, { text, picture, reached, target }: Goal, y: number): Container {
  const sprite = atlas.sprite(picture, -208, 0, picture.startsWith('icon/') ? Colour.vermilion : Colour.white);
  sprite.scale.set(picture.startsWith('icon/') ? 0.9 : 72 / sprite.width);
  const children = [
    stripPlate(atlas, Colour.shadedPaper),
    sprite,
    new Label(atlas, text, { x: -158, y: -15, size: 27, align: 'left', maxWidth: 392 }),
    progressBar(atlas, reached / target, -18, 20, 280, Colour.paper),
    new Label(atlas, `${reached}/${target}`, { x: 234, y: 19, size: 24, colour: Colour.softInk, align: 'right' }),
  ];
  return new Container({ y, children });
}
