import { flyerPicture } from '../friends/flyer-picture';
import { flyerOf } from '../friends/flyers';
import { colourOfId, nameOfId } from '../friends/names';
import type { GameContext } from '../navigation/game-context';
import { chosenBird } from '../save/unlocks';
import type { Button, ButtonOptions } from '../ui/button';
import { Colour } from '../ui/colours';
import { Label } from '../ui/label';

/** Adds, with `add`, a button that shows who the player is to friends, and leads to changing it. */
export function addNameButton(
  { ui: { atlas }, t, profile, destinations: { flyerName }, router }: GameContext,
  place: Pick<ButtonOptions, 'x' | 'y' | 'tone'> & { width: number },
  add: (options: ButtonOptions) => Button,
): void {
  if (!flyerName) return;
  const { id } = flyerOf(profile);
  const { isNameChosen } = profile.save;
  const { face } = add({ ...place, name: 'name', act: () => router.push(flyerName()) });
  const text = isNameChosen ? t('iAm', nameOfId(t, id)) : t('chooseName');
  const words = new Label(atlas, text, { x: 46, y: -4, size: 32, maxWidth: place.width - 130 });
  const colour = isNameChosen ? colourOfId(id) : Colour.shadedPaper;
  face.addChild(words, flyerPicture(atlas, chosenBird(profile.save), colour, 4 - words.textWidth / 2, -4, 0.74));
}
