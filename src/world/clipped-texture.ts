import { type Rectangle, Texture } from '../../adapter';
import { clamp } from '../rules/arithmetic';

/** An atlas frame whose sides can be cut off. It does a mask's job without leaving the batch. */
export class ClippedTexture extends Texture {
  private unclipped: { frame: Rectangle; trim: Rectangle };

  constructor({ source, frame, orig, trim }: Texture) {
    super({ source, frame: frame.clone(), orig, trim: trim.clone(), dynamic: true });
    this.unclipped = { frame, trim };
  }

  /** Switches to another frame of the same size, unclipped. */
  setFrame({ source, frame, trim }: Texture): void {
    this.unclipped = { frame, trim };
    this.frame.copyFrom(frame);
    this.trim.copyFrom(trim);
    this.source = source;
    this.update();
  }

  /** Keeps what lies between two offsets from the frame's middle. */
  clip(from: number, to: number): void {
    const { frame, trim } = this.unclipped;
    const left = clamp(this.orig.width / 2 + from, trim.left, trim.right);
    const width = clamp(this.orig.width / 2 + to, left, trim.right) - left;
    if (left === this.trim.x && width === this.trim.width) return;
    const density = frame.width / trim.width;
    this.trim.x = left;
    this.trim.width = width;
    this.frame.x = frame.x + (left - trim.x) * density;
    this.frame.width = width * density;
    this.update();
  }
}
