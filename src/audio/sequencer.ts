import { ROOTS } from '../../.generated/assets';
import type { Music, PlayNote } from '../platform/voices';
import { BARS_IN_A_PHRASE, type Piece, SCORES } from './scores';

/** Notes are handed over this long before they are due, so that a late timer is not heard. */
const AHEAD_SECONDS = 0.6;
const LEAD_SECONDS = 0.05;
const SEMITONES = [0, 2, 4, 7, 9];
/** Notes off the beat are this much softer. */
const OFF_BEAT = 0.8;
/** Each part comes this long after the one before, as hands would. It also keeps their attacks from adding up. */
const SPREAD_SECONDS = 0.012;

const octavesOf = (note: number): number => Math.floor(note / 5) + (SEMITONES[note % 5] ?? 0) / 12;

/** Turns the scores into notes on a clock. It changes piece at a bar line, and what is sounding rings on. */
export class Sequencer implements Music {
  place = 'classic';
  private piece: Piece | undefined;
  private bar = 0;
  private step = 0;
  private due = 0;
  /** Where each piece takes up again, so that short flights do not all hear its opening. */
  private readonly bookmarks = new Map<Piece | undefined, number>();

  /** Plays what falls due soon after `now`, in seconds. After a stall it goes on from where it was, with no rush. */
  advance(now: number, play: PlayNote): void {
    if (this.due <= now) this.due = now + LEAD_SECONDS;
    while (this.due < now + AHEAD_SECONDS) {
      const { phrases, parts, stepSeconds } = (this.step > 0 && this.piece) || this.turnToPlace();
      const section = Math.floor(this.bar / BARS_IN_A_PHRASE);
      let steps = 0;
      let at = this.due;
      for (const [instrument, level, form] of parts) {
        const phrase = phrases[form.charAt(section % form.length)];
        if (!phrase) continue;
        steps = phrase.indexOf(' ');
        const note = Number.parseInt(phrase.charAt((this.bar % BARS_IN_A_PHRASE) * (steps + 1) + this.step), 36);
        if (Number.isNaN(note)) continue;
        const rate = 2 ** (octavesOf(note) - octavesOf(ROOTS[instrument]));
        play(instrument, rate, at, this.step % (steps / 2) ? level * OFF_BEAT : level);
        at += SPREAD_SECONDS;
      }
      this.due += stepSeconds;
      if (++this.step < steps) continue;
      this.step = 0;
      this.bar++;
    }
  }

  private turnToPlace(): Piece {
    const piece = SCORES[this.place] ?? SCORES.classic;
    if (piece !== this.piece) {
      this.bookmarks.set(this.piece, Math.ceil(this.bar / BARS_IN_A_PHRASE) * BARS_IN_A_PHRASE);
      this.bar = this.bookmarks.get(piece) ?? 0;
      this.piece = piece;
    }
    return piece;
  }

  /** Starts the present bar again. */
  rewind(): void {
    this.due = 0;
    this.step = 0;
  }
}
