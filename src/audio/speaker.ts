import { BufferVoices } from '../platform/buffer-voices';
import { attempt } from '../platform/calls';
import { PlayerVoices } from '../platform/player-voices';
import type { SoundName, Voices } from '../platform/voices';
import { Sequencer } from './sequencer';

/** How long after a call began, with no word of its end, audio is made anew in case the call is over. */
const CALL_GUESSES_MS = [10_000, 30_000, 90_000, 300_000, 1_200_000];

/** Sounds and music. It holds nothing while asleep or while neither is wanted, and where audio is absent it is silent. */
export class Speaker {
  private readonly sequencer = new Sequencer();
  private voices: Voices | undefined;
  private isAwake = false;
  /** The times at which an unreported call may be over. */
  private guesses: number[] = [];
  private wanted = { sound: false, music: false };

  /** Starts whatever is not running. It is cheap enough for every tap, which is how sound returns after an unreported end. */
  wake(): void {
    if (this.isAwake) {
      attempt(() => this.voices?.resume?.());
      return;
    }
    this.isAwake = true;
    this.apply();
  }

  /** Makes everything anew: on iOS a context from before the background, or from during a call, is dead. */
  renew(guesses: number[] = []): void {
    this.guesses = guesses;
    this.sleep();
    this.wake();
  }

  noteCall(): void {
    this.guesses = CALL_GUESSES_MS.map((ms) => Date.now() + ms);
  }

  /** A tap during a call makes audio that is dead, and the call's end may never be reported. Not for use in flight. */
  renewAfterCall(): void {
    const [next] = this.guesses;
    if (next !== undefined && this.isAwake && Date.now() >= next)
      this.renew(this.guesses.filter((at) => at > Date.now()));
  }

  sleep(): void {
    this.isAwake = false;
    this.apply();
  }

  play(name: SoundName, rate: number): void {
    if (this.voices?.isBroken) {
      attempt(() => this.voices?.close());
      this.voices = new PlayerVoices();
    }
    attempt(() => this.voices?.play(name, rate));
  }

  want(wanted: { sound: boolean; music: boolean }): void {
    this.wanted = wanted;
    this.apply();
  }

  /** The music turns to this place's piece at its next bar line. */
  setPlace(place: string): void {
    this.sequencer.place = place;
  }

  private apply(): void {
    const { sound, music } = this.wanted;
    if (this.isAwake && (sound || music)) {
      this.voices ??= attempt(() => new BufferVoices()) ?? new PlayerVoices();
      attempt(() => this.voices?.setMusic?.(music ? this.sequencer : undefined));
    } else {
      attempt(() => this.voices?.close());
      this.voices = undefined;
    }
  }
}
