import type { Container } from '../../../adapter';
import { flyerPicture } from '../../friends/flyer-picture';
import { choiceOf, colourOfId, FLYER_COLOURS, idOf, type NameChoice, nameOfId, wordList } from '../../friends/names';
import type { GameContext } from '../../navigation/game-context';
import { MenuScreen } from '../../navigation/menu-screen';
import { chosenBird } from '../../save/unlocks';
import { BUTTON_SIZE } from '../../ui/button';
import { Colour } from '../../ui/colours';
import { Plate } from '../../ui/plate';

const COLUMNS = 4;
const COLUMN_PITCH = 154;
const ROW_PITCH = BUTTON_SIZE + 2;
const Y = { flyer: 126, colours: 250, first: 370, last: 704 };

/** Two words and a colour to pick, under the bird that they make. */
export class NameScreen extends MenuScreen {
  /** `chosen` is the route's, which stores it on leaving. */
  constructor(
    game: GameContext,
    private readonly chosen: { id: number },
  ) {
    super(game);
  }

  protected build(): void {
    const { atlas, t } = this.ui;
    const { id } = this.chosen;
    const colour = colourOfId(id);
    const panel = this.addPanel('flyerName', Y.last + 3 * ROW_PITCH - 14);
    panel.addChild(flyerPicture(atlas, chosenBird(this.game.profile.save), colour, -190, Y.flyer, 1.4));
    const words = { x: 90, maxWidth: 400 };
    this.addLabel(nameOfId(t, id), { ...words, y: Y.flyer - 18, size: 56, colour }, panel);
    this.addLabel(t('nameIsShown'), { ...words, y: Y.flyer + 42, size: 25, colour: Colour.softInk }, panel);
    this.addColours(panel);
    this.addWords('first', panel);
    this.addRule(Y.last - ROW_PITCH / 2 - 9, panel);
    this.addWords('last', panel);
  }

  private addColours(panel: Container): void {
    const { atlas } = this.ui;
    FLYER_COLOURS.forEach((colour, index) => {
      const x = (index - (FLYER_COLOURS.length - 1) / 2) * BUTTON_SIZE;
      const act = (): void => this.choose({ colour: index });
      const { face } = this.addButton({ name: `colour ${index}`, x, y: Y.colours, tone: 'clear', act }, panel);
      face.addChild(new Plate(atlas, 'pill', { width: 84, height: 84, colour }));
      if (index === choiceOf(this.chosen.id).colour) face.addChild(atlas.sprite('icon/check', 0, 0, Colour.paper));
    });
  }

  private addWords(part: 'first' | 'last', panel: Container): void {
    wordList(this.ui.t, part).forEach((text, index) => {
      const x = ((index % COLUMNS) - (COLUMNS - 1) / 2) * COLUMN_PITCH;
      const y = Y[part] + Math.floor(index / COLUMNS) * ROW_PITCH;
      const tone = index === choiceOf(this.chosen.id)[part] ? 'jade' : 'quiet';
      const act = (): void => this.choose({ [part]: index });
      this.addButton({ name: `${part} ${index}`, x, y, width: COLUMN_PITCH - 4, text, tone, act }, panel);
    });
  }

  private choose(change: Partial<NameChoice>): void {
    const { chosen } = this;
    chosen.id = idOf({ ...choiceOf(chosen.id), ...change }, chosen.id);
    this.isOutdated = true;
  }
}
