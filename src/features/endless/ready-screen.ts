import { addNameButton } from '../../flying/name-button';
import type { GameContext } from '../../navigation/game-context';
import { Screen } from '../../navigation/screen';
import type { Race, Rival } from '../../race/race';
import { scoreToBeat } from '../../save/records';
import { LATE_SHEETS } from '../../ui/atlas';
import { BUTTON_SIZE } from '../../ui/button';
import { Colour } from '../../ui/colours';
import { Plate } from '../../ui/plate';
import type { Undo } from '../../ui/pointer';
import { CENTRE_X } from '../../ui/viewport';
import { LegalNotices } from '../../ui/widgets/legal-notices';
import { plaque, tag } from '../../ui/widgets/tags';
import { TapHint } from '../../ui/widgets/tap-hint';
import { dateText } from './week';

const NAME_WIDTH = 330;

/** Says what is about to be flown, and waits for the first tap. */
export class ReadyScreen extends Screen {
  declare race: Race;
  private hint!: TapHint;

  /** `makeRace` gives the race that a tap would fly at this moment. The daily course changes at midnight. */
  constructor(
    private readonly game: GameContext,
    private readonly makeRace: () => Race,
    private readonly fly: () => Undo,
  ) {
    super(game.ui);
  }

  override tap(): Undo {
    return this.fly();
  }

  override worldMs(ms: number): number {
    return ms;
  }

  override update(): boolean {
    this.hint.draw(this.age);
    return true;
  }

  protected build(): void {
    const { atlas, t, viewport } = this.ui;
    this.race = this.makeRace();
    const { course, leader } = this.race;
    const top = Math.max(270, viewport.headroom + 110);
    const [about, score, detail] = this.describe();
    const text = { x: CENTRE_X, maxWidth: 520 };
    this.addChild(new Plate(atlas, 'panel', { x: CENTRE_X, y: top + 145, width: 620, height: 290 }));
    const isChallenge = leader?.who === 'friend';
    this.addChild(plaque(atlas, t(isChallenge ? 'challenge' : course.mode), CENTRE_X, top));
    this.addLabel(about, { ...text, y: top + 94 });
    this.addLabel(score, { ...text, y: top + 158, size: 46, colour: Colour.vermilion });
    this.addLabel(detail, { ...text, y: top + 220, size: 26, colour: Colour.softInk });
    this.hint = this.addChild(new TapHint(atlas, CENTRE_X, 800));
    this.addChild(tag(atlas, t('tapToFly'), CENTRE_X, 930, Colour.vermilion, 34));
    this.toRead.push([top, top + 290]);
    // A friend's card skips the title, so the legal notices are shown here too.
    this.placeToasts(this.hint, this.addChild(new LegalNotices(this.ui)).topEdge);
    this.addBackButton(this.game.router.back);
    // Names are on the late sheets, and a challenge does not wait for them.
    this.wantsLateSheets = isChallenge && !atlas.hasSheets(LATE_SHEETS);
    if (!isChallenge || this.wantsLateSheets) return;
    const { x, y } = this.corner(1);
    const place = { x: x + (NAME_WIDTH - BUTTON_SIZE) / 2, y, width: NAME_WIDTH };
    addNameButton(this.game, place, (options) => this.addButton(options));
  }

  private challengeFrom({ name }: Rival): string {
    const { t, atlas } = this.ui;
    return name && atlas.hasSheets(LATE_SHEETS) ? t('raceFriend', name) : t('sameCourse');
  }

  private describe(): [about: string, score: string, detail: string] {
    const { t } = this.ui;
    const { save } = this.game.profile;
    const { day, leader: rival, rivals } = this.race;
    const saysUnranked = !this.race.isRanked && this.game.abilities.hasFriendData;
    const { mode, seed, seasons } = this.race.course;
    if (rival?.who === 'friend') {
      const course = mode === 'daily' ? `${t(mode)}  ${dateText(t, seed)}` : t(mode);
      return [
        rivals.length > 1 ? t('relayCourse', rivals.length) : this.challengeFrom(rival),
        t('toBeat', rival.score),
        saysUnranked ? `${course}  -  ${t('unranked')}` : course,
      ];
    }
    const best = scoreToBeat(save, mode, day);
    if (rival) return [t('yourGhost'), t('toBeat', rival.score), t(saysUnranked ? 'unranked' : mode)];
    return [t('seasonsCourse'), t('best', best), seasons.map(({ name }) => t(name)).join('  ')];
  }
}
