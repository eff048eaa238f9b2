import { Sprite, type Texture } from '../../../adapter';
import { LONGEST_GLIDE_MS } from '../../social/messages';
import type { Rankings } from '../rankings';

/** While nothing moves, the picture is still fetched this often, for friends and avatars that arrive late. */
const RESTING_LOOK_MS = 250;
const OPENING_MS = 300;
/** How much of the finger's speed is carried from one frame to the next. */
const SPEED_MEMORY = 0.5;

/** The open data context's list: it shows that picture, and passes the finger on. */
export class RankingList extends Sprite {
  private liveFor = OPENING_MS;
  private sinceLook = 0;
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

  drag(by: number): void {
    this.isHeld = true;
    this.dragged += by;
  }

  release(): void {
    if (!this.isHeld) return;
    this.flushDrag();
    this.rankings.post({ type: 'release', pixelsPerMs: this.speed });
    this.isHeld = false;
    this.speed = 0;
    this.liveFor = LONGEST_GLIDE_MS;
  }

  /** Returns whether it fetched the picture. */
  update(ms: number): boolean {
    if (this.isHeld) {
      this.speed = SPEED_MEMORY * this.speed + ((1 - SPEED_MEMORY) * this.dragged) / ms;
      this.flushDrag();
    }
    this.liveFor -= ms;
    this.sinceLook += ms;
    if (!this.isHeld && this.liveFor <= 0 && this.sinceLook < RESTING_LOOK_MS) return false;
    this.sinceLook = 0;
    this.texture.source.update();
    return true;
  }

  private flushDrag(): void {
    this.rankings.post({ type: 'drag', by: this.dragged });
    this.dragged = 0;
  }
}
