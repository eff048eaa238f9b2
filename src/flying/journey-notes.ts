import { Container } from '../../adapter';
import { toPixels } from '../rules/field';
import type { Flight } from '../rules/flight';
import { Happened } from '../rules/happened';
import { GATES_PER_SEASON, seasonOf, yearOf } from '../rules/seasons';
import type { Atlas } from '../ui/atlas';
import { Colour } from '../ui/colours';
import { easeOut, progress } from '../ui/easing';
import { CENTRE_X } from '../ui/viewport';
import { tag } from '../ui/widgets/tags';
import type { Translate } from '../ui/words';

/** The banner is on the ground, where it hides nothing. */
const BANNER_Y = 1128;
const BANNER_MS = 4200;
/** The note of a perfect is behind the bird, which it must not cover. */
const PERFECT_X = 100;
const PERFECT_MS = 700;
const FADE_MS = 250;

/** What the journey says in flight: each season's rule, a gate before it applies, and what a perfect was worth. */
export class JourneyNotes extends Container {
  private readonly perfects: Container[] = [];
  private perfect: Container | undefined;
  private perfectY = 0;
  private perfectAge = PERFECT_MS;
  private banner: Container | undefined;
  private bannerAge = BANNER_MS;

  constructor(
    private readonly atlas: Atlas,
    private readonly t: Translate,
    private readonly flight: Flight,
  ) {
    super();
    for (let bonus = 1; bonus <= flight.course.rules.mostPerfectBonus; bonus++) {
      const note = this.addChild(tag(atlas, t('perfect', 1 + bonus), PERFECT_X, 0, Colour.vermilion, 24));
      note.alpha = 0;
      this.perfects.push(note);
    }
    if (flight.gates === 0) this.announce(0);
  }

  update(ms: number, happened: number): void {
    const { gates, perfectStreak, y } = this.flight;
    if (happened & Happened.scored && (gates + 1) % GATES_PER_SEASON === 0) this.announce(gates + 1);
    if (happened & Happened.perfect) {
      if (this.perfect) this.perfect.alpha = 0;
      this.perfect = this.perfects[Math.min(perfectStreak, this.perfects.length) - 1];
      this.perfectY = toPixels(y) - 50;
      this.perfectAge = 0;
    }
    if (this.perfect && this.perfectAge < PERFECT_MS) {
      this.perfectAge += ms;
      this.perfect.y = this.perfectY - 50 * easeOut(progress(this.perfectAge, 0, PERFECT_MS));
      this.perfect.alpha = progress(PERFECT_MS - this.perfectAge, 0, FADE_MS);
    }
    if (this.banner && this.bannerAge < BANNER_MS) {
      this.bannerAge += ms;
      this.banner.alpha = progress(Math.min(this.bannerAge, BANNER_MS - this.bannerAge), 0, FADE_MS);
    }
  }

  private announce(gate: number): void {
    const { atlas, t } = this;
    const { seasons } = this.flight.course;
    const { name } = seasonOf(seasons, gate);
    const year = yearOf(seasons, gate);
    const text = `${year > 0 ? `${t('year', year + 1)}  ` : ''}${t(name)}  -  ${t(`${name}Rule`)}`;
    this.banner?.destroy({ children: true });
    this.banner = this.addChild(tag(atlas, text, CENTRE_X, BANNER_Y, Colour.vermilion, 34));
    this.banner.alpha = this.bannerAge = 0;
  }
}
