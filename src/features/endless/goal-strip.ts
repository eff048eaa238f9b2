import { Container } from '../../../adapter';
import type { NextGoal } from '../../save/unlocks';
import type { Atlas } from '../../ui/atlas';
import { Colour } from '../../ui/colours';
import { Label } from '../../ui/label';
import { Plate } from '../../ui/plate';
import { progressBar } from '../../ui/widgets/tags';
import type { Translate } from '../../ui/words';

export const stripPlate = (atlas: Atlas, colour: number, y = 0): Plate =>
  new Plate(atlas, 'pill', { y, width: 520, height: 82, colour });

/** How near a feat is, with the bird that it earns. */
export function goalStrip(atlas: Atlas, t: Translate, goal: NextGoal, y: number): Container {
  const { word, target, reached, bird } = goal;
  const text = bird ? t('forBird', t(word, target), t(bird)) : t(word, target);
  const frame = bird ? (`bird/${bird}/1` as const) : 'icon/star';
  const picture = atlas.sprite(frame, -208, 0, bird ? Colour.white : Colour.gold);
  picture.scale.set(bird ? 0.74 : 0.9);
  const children = [
    stripPlate(atlas, Colour.shadedPaper),
    picture,
    new Label(atlas, text, { x: -158, y: -15, size: 26, align: 'left', maxWidth: 392 }),
    progressBar(atlas, reached / target, -18, 20, 280, Colour.paper),
    new Label(atlas, `${reached}/${target}`, { x: 234, y: 19, size: 24, colour: Colour.softInk, align: 'right' }),
  ];
  return new Container({ y, children });
}
