import { withFlight } from '../player/records';
import type { Director } from '../screens/director';

const RETRY_MS = 3000;

/** Writes the save when the game may be about to end, and tries a failed write again between runs. */
export class SaveWatch {
  private sinceTry = 0;
  private hasTold = false;

  constructor(private readonly director: Director) {}

  /** A paused run is stored as if it had ended, and in memory it goes on. */
  writeNow(): void {
    const { profile, screen } = this.director;
    const race = screen.liveRace;
    profile.write(race && ((save) => withFlight(save, race.outing, race.flight)));
  }

  /** For frames between runs. */
  update(ms: number): void {
    const { profile, t } = this.director;
    if (!profile.unsaved) return;
    if (!this.hasTold) this.director.say(t('saveFailed'));
    this.hasTold = true;
    this.sinceTry += ms;
    if (this.sinceTry < RETRY_MS) return;
    this.sinceTry = 0;
    profile.write();
  }
}
