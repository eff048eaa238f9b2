import { Container } from '../../adapter';
import type { Flight } from '../rules/flight';
import { Happened } from '../rules/happened';
import { GATES_PER_SEASON, seasonOf, yearOf } from '../rules/seasons';
import type { Atlas } from '../ui/atlas';
import { Colour } from '../ui/colours';
import { progress } from '../ui/easing';
import { CENTRE_X } from '../ui/viewport';
import { tag } from '../ui/widgets/tags';
import type { Translate } from '../ui/words';

/** The banner is on the ground, where it hides nothing. */
const BANNER_Y = 1128;
const BANNER_MS = 4200;
const FADE_MS = 250;

/** What the journey says in flight: each season's rule, a gate before it applies. */
export class JourneyNotes extends Container {
  private banner: Container | undefined;
  private bannerAge = BANNER_MS;

  constructor(
    private readonly atlas: Atlas,
    private readonly t: Translate,
    private readonly flight: Flight,
  ) {
    super();
    if (flight.gates === 0) this.announce(0);
  }

  update(ms: number, happened: number): void {
    const { gates } = this.flight;
    if (happened & Happened.scored && (gates + 1) % GATES_PER_SEASON === 0) this.announce(gates + 1);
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
