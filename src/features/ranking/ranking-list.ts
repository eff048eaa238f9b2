import { Sprite, type Texture } from '../../../adapter';
import { LONGEST_GLIDE_MS } from '../../formats/open-data-messages';
import type { Rankings } from '../../friends/rankings';
import { fingerSpeed } from '../../ui/scroller';

/** While nothing moves, the picture is still fetched for friends and avatars that arrive late: ever less often. */
const RESTING_SHARE = 0.2;
const LONGEST_REST_MS = 1000;
const OPENING_MS = 300;
const RELOAD_MS = 30_000;

/** The open data context's list: it shows that picture, and passes the finger on. */
export class RankingList extends Sprite {
  private liveFor = OPENING_MS;
  private sinceLook = 0;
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

  /** Looks often for a while, since the other side is fetching the scores again. */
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

  /** Returns whether it fetched the picture. */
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
    this.sinceLook += ms;
    if (!this.isHeld && this.sinceLook < Math.min(LONGEST_REST_MS, -this.liveFor * RESTING_SHARE)) return false;
    this.sinceLook = 0;
    this.texture.source.update();
    return true;
  }

  private flushDrag(): void {
    this.rankings.post({ type: 'drag', by: this.dragged });
    this.dragged = 0;
  }
}
