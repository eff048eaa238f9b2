import { Sprite, type Texture } from '../../../adapter';
import { LONGEST_GLIDE_MS } from '../../formats/open-data-messages';
import type { Rankings } from '../../friends/rankings';
import { fingerSpeed } from '../../ui/scroller';

/** Friends and avatars can arrive late, so an idle list still re-uploads the canvas, at this share of its idle time. */
const RESTING_SHARE = 0.2;
const LONGEST_REST_MS = 1000;
const OPENING_MS = 300;
const RELOAD_MS = 30_000;

/** Shows the list that the open data context draws on the shared canvas, and forwards drags to it. */
export class RankingList extends Sprite {
  private liveFor = OPENING_MS;
  private sinceUpload = 0;
  private sinceLoad = 0;
  private isHeld = false;
  private dragged = 0;
  private speed = 0;

  constructor(
    private readonly rankings: Rankings,
    texture: Texture,
  ) {
    super(texture);
    texture.source.update();
  }

  /** Uploads the canvas every frame for a while, since the open data context is reloading the scores. */
  watch(): void {
    this.sinceLoad = 0;
    this.liveFor = OPENING_MS;
  }

  drag(by: number): void {
    this.isHeld = true;
    this.dragged += by;
  }

  release(mayGlide: boolean): void {
    if (!this.isHeld) return;
    this.flushDrag();
    this.rankings.post({ type: 'release', pixelsPerMs: mayGlide ? this.speed : 0 });
    this.isHeld = false;
    this.speed = 0;
    this.liveFor = LONGEST_GLIDE_MS;
  }

  /** Returns whether the canvas was uploaded again. */
  update(ms: number): boolean {
    if (this.isHeld) {
      this.speed = fingerSpeed(this.speed, this.dragged, ms);
      this.flushDrag();
    }
    this.sinceLoad += ms;
    if (this.sinceLoad >= RELOAD_MS) {
      this.rankings.post({ type: 'reload' });
      this.watch();
    }
    this.liveFor -= ms;
    this.sinceUpload += ms;
    if (!this.isHeld && this.sinceUpload < Math.min(LONGEST_REST_MS, -this.liveFor * RESTING_SHARE)) return false;
    this.sinceUpload = 0;
    this.texture.source.update();
    return true;
  }

  private flushDrag(): void {
    this.rankings.post({ type: 'drag', by: this.dragged });
    this.dragged = 0;
  }
}
