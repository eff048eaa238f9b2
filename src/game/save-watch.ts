import type { Game } from './game';

const RETRY_MS = 2000;

/** Writes the save when the game may be about to end, and tries a failed read or write again between runs. */
export class SaveWatch {
  private sinceTry = RETRY_MS;
  private hasTold = false;

  constructor(private readonly game: Game) {}

  /** A paused run is stored as if it had ended, and in memory it goes on. */
  writeNow(): void {
    this.game.services.profile.write();
  }

  /** For frames between runs. */
  update(ms: number): void {
    const { game } = this;
    const { profile } = game.services;
    if (profile.hasRead && !profile.unsaved) return;
    if (profile.unsaved && !this.hasTold) {
      this.hasTold = true;
      game.context.say(game.t('saveFailed'));
    }
    this.sinceTry += ms;
    if (this.sinceTry < RETRY_MS) return;
    this.sinceTry = 0;
    profile.tryToRead();
    if (profile.unsaved) profile.write();
  }
}
