import type { Flyer } from '../../formats/relay';
import type { Appearance } from '../../race/race';

/** A dropped peer must stay missing for this long while broadcasts get through, or the fault may be this phone's. */
const MISSED_AFTER_MS = 1000;
const TOLD_FOR_MS = 2500;

export interface News {
  readonly what: 'friendCame' | 'friendLeft';
  /** As they looked when they came, since a name depends on who else is there. */
  readonly who: Appearance;
}

/** Who has come and who has gone, told one at a time. */
export class RollCall {
  private readonly present = new Map<number, { readonly who: Appearance; missingMs: number }>();
  private readonly untold: News[] = [];
  private toldMs = 0;

  constructor(private readonly appearanceOf: (flyer: Flyer) => Appearance) {}

  get news(): News | undefined {
    return this.untold[0];
  }

  noteHeard(flyer: Flyer, tellsArrival: boolean): void {
    if (this.present.has(flyer.id)) return;
    const who = this.appearanceOf(flyer);
    this.present.set(flyer.id, { who, missingMs: 0 });
    if (tellsArrival) this.untold.push({ what: 'friendCame', who });
  }

  update(ms: number, peers: ReadonlyMap<number, unknown>, canHear: boolean): void {
    this.toldMs = this.news ? this.toldMs + ms : 0;
    if (this.toldMs >= TOLD_FOR_MS) {
      this.untold.shift();
      this.toldMs = 0;
    }
    this.present.forEach((member, id) => {
      member.missingMs = peers.has(id) || !canHear ? 0 : member.missingMs + ms;
      if (member.missingMs < MISSED_AFTER_MS) return;
      this.present.delete(id);
      this.untold.push({ what: 'friendLeft', who: member.who });
    });
  }
}
