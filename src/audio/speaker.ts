import { BufferVoices } from '../platform/buffer-voices';
import { attempt } from '../platform/calls';
import { PlayerVoices } from '../platform/player-voices';
import type { SoundName, Voices } from '../platform/voices';
import { Sequencer } from './sequencer';

/** A host may never report a phone call's end. So audio is created again this long after the call began, in case it is over. */
const CALL_GUESSES_MS = [10_000, 30_000, 90_000, 300_000, 1_200_000];

/** Plays sounds and music. It has no audio context while the game is hidden, or while both are switched off. */
export class Speaker {
  private readonly sequencer = new Sequencer();
  private voices: Voices | undefined;
  private isAwake = false;
  /** The times at which an unreported call may be over. */
  private guesses: number[] = [];
  private wanted = { sound: false, music: false };

  /** Starts or resumes audio. Every tap calls this, which brings sound back after an interruption whose end was not reported. */
  wake(): void {
    if (this.isAwake) {
      attempt(() => this.voices?.resume?.());
      return;
    }
    this.isAwake = true;
    this.apply();
  }

  /** Replaces the audio context: on iOS a context from before the background, or from during a call, is dead. */
  renew(guesses: number[] = []): void {
    this.guesses = guesses;
    this.sleep();
    this.wake();
  }

  noteCall(): void {
    this.guesses = CALL_GUESSES_MS.map((ms) => Date.now() + ms);
  }

  /** Replaces the audio context at each of `CALL_GUESSES_MS`. That is too slow to do in flight. */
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
