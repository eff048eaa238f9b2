import type { Container } from '../../../adapter';
import type { GameContext } from '../../navigation/game-context';
import { MENU_HALF, MenuScreen } from '../../navigation/menu-screen';
import { ListedCourse } from '../../rules/listed-course';
import { LEVEL_COUNT, levelCourse } from '../../save/levels';
import { isOpen } from '../../save/seals';
import { Colour } from '../../ui/colours';
import { nameOfLevel } from '../../ui/level-name';
import { courseOverview } from './course-overview';
import { TEMPLATES, templateCourse } from './templates';

const HEIGHT = 112;
const GAP = 10;
const PITCH = HEIGHT + GAP;
const CAPTION_HEIGHT = 64;
const LEVELS_IN_A_ROW = 3;
const BLANK_Y = 132;
const TEMPLATES_Y = BLANK_Y + PITCH + CAPTION_HEIGHT;
const LEVELS_Y = TEMPLATES_Y + TEMPLATES.length * PITCH + CAPTION_HEIGHT;

/** What a new course begins as: nothing, a template, or a level that the player has open. */
export class StartScreen extends MenuScreen {
  constructor(
    game: GameContext,
    private readonly begin: (course: ListedCourse) => void,
  ) {
    super(game);
  }

  protected build(): void {
    const { t } = this.ui;
    const { save } = this.game.profile;
    const levels = Array.from({ length: LEVEL_COUNT }, (_, level) => level).filter((level) => isOpen(save, level));
    const panel = this.addPanel('maker', LEVELS_Y + Math.ceil(levels.length / LEVELS_IN_A_ROW) * PITCH - 20);
    const act = (): void => this.begin(new ListedCourse('spring', []));
    const box = { x: 0, y: BLANK_Y, width: 2 * MENU_HALF, height: HEIGHT };
    this.addButton({ ...box, name: 'blank', icon: 'menu/add', text: t('startBlank'), tone: 'vermilion', act }, panel);
    this.addCaption(t('startFromTemplate'), TEMPLATES_Y, panel);
    this.addTemplates(panel);
    this.addCaption(t('startFromLevel'), LEVELS_Y, panel);
    for (const level of levels) this.addLevel(level, panel);
  }

  private addCaption(text: string, firstRowY: number, panel: Container): void {
    const y = firstRowY - (HEIGHT + CAPTION_HEIGHT) / 2;
    this.addLabel(text, { y, size: 28, colour: Colour.softInk, maxWidth: 2 * MENU_HALF }, panel);
  }

  private addTemplates(panel: Container): void {
    const { atlas, t } = this.ui;
    TEMPLATES.forEach((template, index) => {
      const course = templateCourse(template);
      const box = { x: 0, y: TEMPLATES_Y + index * PITCH, width: 2 * MENU_HALF, height: HEIGHT };
      const act = (): void => this.begin(course);
      const { face } = this.addButton({ ...box, name: `template ${index + 1}`, tone: 'quiet', act }, panel);
      this.addLabel(t(template.name), { x: 100 - MENU_HALF, y: -4, size: 30, maxWidth: 160 }, face);
      face.addChild(courseOverview(atlas, course.pieces, course.length, 470, 72)).position.set(-200, -40);
    });
  }

  private addLevel(level: number, panel: Container): void {
    const width = (2 * MENU_HALF + GAP) / LEVELS_IN_A_ROW - GAP;
    const x = ((level % LEVELS_IN_A_ROW) - (LEVELS_IN_A_ROW - 1) / 2) * (width + GAP);
    const y = LEVELS_Y + Math.floor(level / LEVELS_IN_A_ROW) * PITCH;
    const act = (): void => {
      // A made course has none of a level's light or marks.
      const { place, pieces, rules } = levelCourse(level);
      this.begin(new ListedCourse(place, pieces, rules));
    };
    const box = { x, y, width, height: HEIGHT };
    const { face } = this.addButton({ ...box, name: `level ${level + 1}`, tone: 'quiet', act }, panel);
    const name = nameOfLevel(this.ui.t, level);
    this.addLabel(String(level + 1), { y: -26, size: 32, colour: Colour.vermilion }, face);
    this.addLabel(name, { y: 20, size: 26, maxWidth: width - 20 }, face);
  }
}
