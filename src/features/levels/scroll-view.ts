import { Container, type Sprite } from '../../../adapter';
import { Dice } from '../../rules/dice';
import type { Save } from '../../save/save';
import { ALL_SEALS, isFinished } from '../../save/seals';
import { chosenBird } from '../../save/unlocks';
import { Colour } from '../../ui/colours';
import { progress } from '../../ui/easing';
import { Label } from '../../ui/label';
import type { Ui } from '../../ui/ui';
import { stretch } from '../../ui/viewport';
import { Homecoming } from './homecoming';
import { Inscription } from './inscription';
import {
  hasEverySeal,
  isHome,
  isSeasonFinished,
  LAST_LEVEL,
  LEVELS,
  levelsOf,
  placeOfSeason,
  SEASONS,
} from './journey';
import { LevelMark } from './level-mark';
import { inTurn } from './owed-ending';
import { Painting } from './painting';
import { HOME, pathAt, scrollWidth, spread, startOfSeason, xOfStop } from './scroll-layout';
import { CINNABAR } from './seal';
import { wingBeat } from './wing-beat';

const SKY_WRITING_Y = 240;
const DASH_PITCH = 27;
const MOUNT_HEIGHT = 20;
const UNFLOWN_PATH = 0x988e84;
const OLD_GOLD = 0xd8960c;
const FLECK_PITCH = 22;
const CRUISING_Y = 915;
const HOME_SIZE = 1.2;

/** The middle of a season's inscription. */
export const xOfVerse = (season: number): number => startOfSeason(season) + 660;

/** The whole scroll as a save has it: the painting, the path, the seals, the inscriptions and home. */
export class ScrollView extends Container {
  readonly painting: Painting;
  readonly marks: readonly LevelMark[];
  /** By season, for those that are finished. */
  readonly verses: readonly (Inscription | undefined)[];
  readonly colophon: Inscription | undefined;
  /** The player's. */
  readonly bird: Sprite;
  private readonly homecoming: Homecoming | undefined;

  constructor(
    private readonly ui: Ui,
    private readonly save: Save,
  ) {
    super();
    const { atlas, viewport } = ui;
    this.painting = this.addChild(new Painting(atlas, viewport));
    this.painting.colour((level) => Number(isFinished(save, level)));
    if (hasEverySeal(save)) this.addGoldFlecks();
    this.addPath();
    this.verses = SEASONS.map((season) => this.addSeasonWriting(season));
    this.homecoming = this.addHome();
    this.colophon = isHome(inTurn(save)) ? this.addColophon() : undefined;
    this.marks = LEVELS.map((level) => {
      const mark = this.addChild(new LevelMark(ui, save, level));
      mark.position.copyFrom(pathAt(viewport, level));
      return mark;
    });
    this.addMount();
    this.bird = this.addChild(atlas.sprite(`bird/${chosenBird(save)}/0`));
  }

  /**
   * Draws what is alive as it is after `ms`, with the player's bird over a stop of the path.
   * As `cruising` nears 1, the bird leaves the path's steep bends for a level line between the rows of islets.
   */
  drawBirds(stop: number, ms: number, cruising = 0): void {
    const { atlas, viewport } = this.ui;
    const { x, y } = pathAt(viewport, stop);
    const nearHome = progress(stop, LAST_LEVEL, HOME - LAST_LEVEL);
    this.bird.texture = wingBeat(atlas, chosenBird(this.save), ms);
    // At home it keeps to one side, so as not to hide the family.
    const perchY = y - 100 - 50 * nearHome;
    const birdY = perchY + (spread(viewport, CRUISING_Y) - perchY) * cruising;
    this.bird.position.set(x - 60 - 120 * nearHome, birdY + 7 * Math.sin(ms / 200));
    this.homecoming?.draw(ms);
  }

  /** Evenly spaced dashes, red where they lead on from a finished level. */
  private addPath(): void {
    const { atlas, viewport } = this.ui;
    const flownTint = hasEverySeal(this.save) ? Colour.gold : CINNABAR;
    let last = pathAt(viewport, 0);
    for (let stop = 0; stop < HOME; stop += 0.01) {
      const { x, y } = pathAt(viewport, stop);
      if (Math.hypot(x - last.x, y - last.y) < DASH_PITCH) continue;
      const isFlown = isFinished(this.save, Math.min(LAST_LEVEL, Math.floor(stop)));
      const dash = this.painting.surface.addChild(atlas.sprite('fx/dot', x, y, isFlown ? flownTint : UNFLOWN_PATH));
      dash.rotation = Math.atan2(y - last.y, x - last.x);
      dash.scale.set(1.25, 0.6);
      last = { x, y };
    }
  }

  /** The season's name, how much of it is flown, and once that is all, its inscription. */
  private addSeasonWriting(season: number): Inscription | undefined {
    const { atlas, t, viewport } = this.ui;
    const place = placeOfSeason(season);
    const levels = levelsOf(season);
    const [x, y] = [startOfSeason(season) + 130, spread(viewport, SKY_WRITING_Y)];
    this.addChild(new Label(atlas, t(place), { x, y: y - 10, size: 72, maxWidth: 210, heading: true }));
    const finished = levels.filter((level) => isFinished(this.save, level)).length;
    if (!isSeasonFinished(this.save, season)) {
      this.addChild(new Label(atlas, `${finished}/${levels.length}`, { x, y: y + 48, size: 28 }));
      return undefined;
    }
    const verse = new Inscription(atlas, { verse: t(`${place}Verse`), mark: `menu/carved-${place}`, maxWidth: 270 });
    verse.position.set(xOfVerse(season), y);
    return this.addChild(verse);
  }

  private addColophon(): Inscription {
    const { atlas, t, viewport } = this.ui;
    const lines = hasEverySeal(this.save)
      ? { verse: t('everySealVerse', ALL_SEALS), ink: OLD_GOLD }
      : { verse: t('homeVerse') };
    const colophon = new Inscription(atlas, { ...lines, mark: 'menu/carved-home', maxWidth: 420 });
    colophon.position.set(xOfStop(HOME), spread(viewport, SKY_WRITING_Y + 20));
    return this.addChild(colophon);
  }

  /** The nest is in sight from the start. The family comes with the last level. */
  private addHome(): Homecoming | undefined {
    const { atlas, viewport } = this.ui;
    const { x, y } = pathAt(viewport, HOME);
    const site = this.addChild(new Container({ x, y: y + 50, scale: HOME_SIZE }));
    if (isHome(inTurn(this.save))) return site.addChild(new Homecoming(atlas, this.save));
    const nest = site.addChild(atlas.sprite('home/nest'));
    nest.anchor.y = 1;
    nest.alpha = 0.4;
    return undefined;
  }

  /** Paper sprinkled with gold leaf, as the best scrolls are. */
  private addGoldFlecks(): void {
    const { atlas, viewport } = this.ui;
    const dice = new Dice(1, 0);
    for (let x = 0; x < scrollWidth(viewport); x += FLECK_PITCH) {
      const frame = dice.roll(3) === 0 ? 'fx/spark' : 'fx/slip';
      const fleck = atlas.sprite(frame, x, spread(viewport, 5 * dice.roll(256)), 0xffc828);
      fleck.scale.set(0.4 + dice.roll(5) / 10);
      fleck.rotation = dice.roll(6);
      this.painting.surface.addChild(fleck);
    }
  }

  /** The silk edges that the paper is mounted on. */
  private addMount(): void {
    const { atlas, viewport } = this.ui;
    const [silk, thread] = hasEverySeal(this.save) ? [Colour.gold, CINNABAR] : [Colour.water, Colour.gold];
    const strip = (tint: number, top: number, height: number): Sprite =>
      this.addChild(stretch(atlas.fill(tint), { left: 0, top, right: scrollWidth(viewport), bottom: top + height }));
    strip(silk, viewport.top, MOUNT_HEIGHT);
    strip(thread, viewport.top + MOUNT_HEIGHT, 4);
    strip(silk, viewport.bottom - MOUNT_HEIGHT, MOUNT_HEIGHT);
    strip(thread, viewport.bottom - MOUNT_HEIGHT - 4, 4);
  }
}
