import { Container } from '../../../adapter';
import { BIRDS, chosenBird, isReached } from '../../save/unlocks';
import { Colour } from '../../ui/colours';
import { Plate } from '../../ui/plate';
import { progressBar } from '../../ui/widgets/tags';
import { BELOW_TABS, CollectionScreen } from './collection-screen';

const CARD = { width: 290, height: 246 };
const ROW_PITCH = 256;

/** The birds: which one flies, and how far off the others are. */
export class BirdsScreen extends CollectionScreen {
  protected build(): void {
    const panel = this.addTabbedPanel('birds', Math.ceil(BIRDS.length / 2) * ROW_PITCH);
    BIRDS.forEach((bird, index) => {
      this.addCard(bird, (index % 2 ? 1 : -1) * 152, BELOW_TABS + (Math.floor(index / 2) + 0.5) * ROW_PITCH, panel);
    });
  }

  private addCard(bird: (typeof BIRDS)[number], x: number, y: number, panel: Container): void {
    const { atlas, t } = this.ui;
    const { profile } = this.game;
    const { name, target } = bird;
    const isChosen = name === chosenBird(profile.save);
    const isEarned = isChosen || isReached(bird, profile.save);
    const act = (): void => this.game.profile.change({ bird: name });
    const card = isEarned
      ? this.addButton({ name, x, y, ...CARD, tone: isChosen ? 'jade' : 'quiet', act }, panel).face
      : panel.addChild(
          new Container({ x, y, children: [new Plate(atlas, 'pill', { ...CARD, colour: Colour.dimPaper })] }),
        );

    const picture = card.addChild(atlas.sprite(`bird/${name}/1`, 0, -48));
    picture.scale.set(1.3);
    const [colour, softColour] = isChosen ? [Colour.paper, Colour.paper] : [Colour.ink, Colour.softInk];
    this.addLabel(t(name), { y: 30, size: 32, colour }, card);
    if (isChosen || !isEarned)
      card.addChild(atlas.sprite(isChosen ? 'icon/check' : 'icon/lock', 106, -86, softColour)).scale.set(0.7);
    if (isEarned) {
      this.addLabel(t(isChosen ? 'chosen' : 'choose'), { y: 76, size: 26, colour: softColour }, card);
      return;
    }
    const reached = bird.measure(profile.save);
    picture.alpha = 0.55;
    this.addLabel(`${t(bird.earnedBy)} ${reached}/${target}`, { y: 68, size: 25, colour: softColour }, card);
    card.addChild(progressBar(atlas, reached / target, 0, 98, 220, Colour.shadedPaper));
  }
}
