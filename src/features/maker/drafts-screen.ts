import type { Container } from '../../../adapter';
import type { GameContext } from '../../navigation/game-context';
import { MENU_HALF, MenuScreen } from '../../navigation/menu-screen';
import { Colour } from '../../ui/colours';
import { draftFromText } from './draft';
import { courseOutline, draftFace } from './draft-face';
import type { DraftList, DraftRow } from './draft-list';
import { MOST_DRAFTS } from './drafts';
import { keptRivals } from './kept-cards';

const PITCH = 122;
const HEIGHT = 112;
const CARD_WIDTH = 2 * MENU_HALF - HEIGHT - 10;
const BIN_X = MENU_HALF - HEIGHT / 2;

const panelHeight = (rows: number): number => 290 + rows * PITCH;

interface Actions {
  /** With no draft, it begins a new one. */
  open(row?: DraftRow): void;
  back(): void;
}

/** The player's courses, each drawn in small. Deleting one takes a second tap, and leaves Undo in its place. */
export class DraftsScreen extends MenuScreen {
  private rowToConfirm: DraftRow | undefined;
  private readonly rowsAtFirst: number;

  constructor(
    game: GameContext,
    private readonly list: DraftList,
    private readonly actions: Actions,
  ) {
    super(game, actions.back);
    this.rowsAtFirst = list.read().length;
  }

  protected build(): void {
    const { t } = this.ui;
    const { actions } = this;
    const rows = this.list.read();
    const panel = this.addPanel('maker', panelHeight(rows.length), panelHeight(this.rowsAtFirst));
    const count = rows.filter(({ isDeleted }) => !isDeleted).length;
    const isFull = count >= MOST_DRAFTS;
    const note = isFull ? t('draftsFull') : count ? t('draftCount', count, MOST_DRAFTS) : t('makerIntro');
    this.addLabel(note, { y: 88, size: 28, colour: Colour.softInk, maxWidth: 2 * MENU_HALF }, panel);
    rows.forEach((row, index) => {
      const y = 184 + index * PITCH;
      this.addCard(row, index + 1, y, panel);
      // No button takes the bin's place, so further taps on it do nothing.
      if (row.isDeleted)
        this.addLabel(
          t('draftDeleted'),
          { x: BIN_X, y: y - 4, size: 26, colour: Colour.softInk, maxWidth: HEIGHT },
          panel,
        );
      else this.addBin(row, index + 1, y, panel);
    });
    const box = { x: 0, y: 190 + rows.length * PITCH, width: 2 * MENU_HALF, height: HEIGHT };
    const tone = isFull ? 'quiet' : 'vermilion';
    this.addButton(
      { ...box, name: 'new', icon: 'menu/add', text: t('newCourse'), tone, act: () => actions.open() },
      panel,
    );
  }

  private addCard(row: DraftRow, number: number, y: number, panel: Container): void {
    const { ui, t, profile } = this.game;
    const { isDeleted } = row;
    const draft = draftFromText(row.text);
    const restore = (): void => {
      this.list.restore(row);
      this.rowToConfirm = undefined;
      this.isOutdated = true;
    };
    const use = isDeleted
      ? ({ name: `undo ${number}`, tone: 'jade', act: restore } as const)
      : ({ name: `draft ${number}`, tone: 'quiet', act: () => this.actions.open(row) } as const);
    const box = { x: CARD_WIDTH / 2 - MENU_HALF, y, width: CARD_WIDTH, height: HEIGHT };
    const { face } = this.addButton({ ...use, ...box }, panel);
    if (isDeleted) {
      this.addLabel(t('undo'), { x: 66 - CARD_WIDTH / 2, y: -4, maxWidth: 96, colour: Colour.paper }, face);
      if (typeof draft !== 'string')
        face.addChild(courseOutline(ui, draft.course, CARD_WIDTH - 144, 72)).position.set(56, -4);
    } else if (typeof draft === 'string')
      this.addLabel(t(`${draft}Draft`), { y: -4, colour: Colour.softInk, maxWidth: CARD_WIDTH - 40 }, face);
    else face.addChild(draftFace(ui, draft, keptRivals(t, profile, row.text), CARD_WIDTH - 24));
  }

  private addBin(row: DraftRow, number: number, y: number, panel: Container): void {
    const act = (): void => {
      if (row === this.rowToConfirm) this.list.remove(row);
      this.rowToConfirm = row.isDeleted ? undefined : row;
      this.isOutdated = true;
    };
    const look =
      row === this.rowToConfirm
        ? ({ tone: 'vermilion', text: this.ui.t('reallyRemove') } as const)
        : ({ tone: 'quiet' } as const);
    const box = { x: BIN_X, y, width: HEIGHT, height: HEIGHT };
    this.addButton({ ...look, ...box, name: `delete ${number}`, icon: 'menu/remove', act }, panel);
  }
}
