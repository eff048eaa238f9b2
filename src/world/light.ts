import { lookOf } from './looks';
import { type Look, mixPalettes, type Palette } from './palette';

/** How long the light takes to change: briefly for a new hour of Classic's day, and for a new place while it scrolls in. */
const HOUR_SECONDS = 1.1;
const PLACE_SECONDS = 3.2;

/** The palette of the moment, on its way from one look to the next. */
export class Light {
  look: Look = lookOf(undefined);
  readonly palette: Palette = { ...this.look };
  private previous: Palette = this.look;
  /** How far the change from `previous` to `look` has gone, 0 to 1. */
  private change = 1;
  private seconds = HOUR_SECONDS;

  turnTo(look: Look, pace: 'hour' | 'place' | 'at once'): void {
    this.previous = pace === 'at once' ? look : { ...this.palette };
    this.seconds = pace === 'place' ? PLACE_SECONDS : pace === 'hour' ? HOUR_SECONDS : Number.MIN_VALUE;
    this.look = look;
    this.change = 0;
  }

  /** Returns whether the palette changed. */
  update(seconds: number): boolean {
    if (this.change === 1) return false;
    this.change = Math.min(1, this.change + seconds / this.seconds);
    mixPalettes(this.previous, this.look, this.change * this.change * (3 - 2 * this.change), this.palette);
    return true;
  }
}
