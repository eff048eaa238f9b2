import { Container, Sprite } from '../../adapter';
import type { Atlas } from '../ui/atlas';
import type { FrameName } from '../ui/frames';
import type { Pattern } from './places';

/** A prop that stands on its position. A hill is drawn in columns, which leave out the sky between its peaks. */
class Scenery extends Container {
  readonly halfWidth: number;

  constructor(atlas: Atlas, frame: FrameName, x: number, y: number, scale: number) {
    super({ x, y, scale: { x: scale, y: Math.abs(scale) } });
    this.halfWidth = (atlas.texture(frame).width * Math.abs(scale)) / 2;
    for (const column of atlas.columns(frame)) this.addChild(new Sprite(column)).anchor.set(0.5, 1);
  }
}

/** A pattern that repeats without end: a prop that leaves on the left is moved on to the right. */
export class Strip extends Container<Scenery> {
  /** Once set, no more of it comes into view. */
  private isEnding = false;
  private readonly span: number;

  /** It has enough repeats for a view of `viewWidth`. */
  constructor(
    atlas: Atlas,
    { period, props }: Pattern,
    private readonly viewWidth: number,
  ) {
    super();
    const widest = Math.max(0, ...props.map(([frame, , scale]) => atlas.texture(frame).width * Math.abs(scale)));
    const repeats = Math.ceil((viewWidth + widest) / period);
    this.span = repeats * period;
    for (const [frame, x, scale, raised = 0] of props) {
      for (let repeat = 0; repeat < repeats; repeat++)
        this.addChild(new Scenery(atlas, frame, repeat * period + x, -raised, scale));
    }
  }

  get leftEdge(): number {
    return Math.min(...this.children.map(({ x, halfWidth }) => x - halfWidth));
  }

  /** Brings round, from whichever side, every prop that belongs in a view that begins at `left`. */
  fill(left: number): void {
    for (const prop of this.children) prop.x -= Math.floor((prop.x + prop.halfWidth - left) / this.span) * this.span;
  }

  /** Drops the props that are not yet in view, and returns where the last of the others ends. */
  end(right: number): number {
    this.isEnding = true;
    for (const prop of [...this.children]) if (prop.x - prop.halfWidth > right) prop.destroy({ children: true });
    return Math.max(right, ...this.children.map(({ x, halfWidth }) => x + halfWidth));
  }

  scroll(left: number): void {
    if (this.isEnding) return;
    for (const prop of this.children) {
      const half = prop.halfWidth;
      if (prop.x + half <= left) prop.x += this.span * Math.max(1, Math.ceil((left - prop.x - half) / this.span));
      prop.visible = prop.x - half - this.viewWidth <= left;
    }
  }
}
