import { Container } from '../../adapter';
import type { Atlas } from '../ui/atlas';
import type { Pattern } from './places';
import { Strip } from './strip';

/** Room for the crash's shake, so that no prop is seen to come or go. */
const MARGIN = 24;
/** The scroll over which a layer gathers speed, or loses it, as one place gives way to the next. */
const EASING_DISTANCE = 260;
/** How far a distant layer's next pattern overlaps the last. Hills are low at their edges, and would leave a gap. */
const OVERLAP = 120;

/** The line that a layer stands on, and its share of the course's speed. */
interface Depth {
  readonly line: number;
  readonly parallax: number;
}

export const DEPTHS = {
  clouds: { line: 510, parallax: 0.035 },
  far: { line: 860, parallax: 0.05 },
  middle: { line: 945, parallax: 0.12 },
  air: { line: 520, parallax: 0.17 },
  near: { line: 1050, parallax: 0.26 },
  bank: { line: 1100, parallax: 1 },
  water: { line: 1340, parallax: 0.8 },
} satisfies Record<string, Depth>;

/** One depth of the scenery. */
export class Layer extends Container<Strip> {
  private readonly parallax: number;
  private strip: Strip | undefined;
  private pattern: Pattern | undefined;
  private left = 0;
  private right = 0;
  private scrolled = 0;
  /** After a change of place it scrolls as fast as the ground up to here, where the last place is out of sight. */
  private hurryUntil = 0;
  private haste = 0;

  constructor(
    private readonly atlas: Atlas,
    { line, parallax }: Depth,
  ) {
    super({ y: line });
    this.parallax = parallax;
  }

  resize({ left, right }: { left: number; right: number }): void {
    this.left = left - MARGIN;
    this.right = right + MARGIN;
    this.layOut();
  }

  /** Shows a pattern at once. */
  show(pattern: Pattern): void {
    if (pattern === this.pattern && this.children.length === 1) return;
    this.pattern = pattern;
    this.layOut();
  }

  /** Lets a pattern come in from the right, behind the end of the last. */
  scrollIn(pattern: Pattern): void {
    const right = this.scrolled + this.right;
    const end = this.strip?.end(right) ?? right;
    const strip = this.add(pattern);
    const start = Math.max(right, this.parallax < 1 ? end - OVERLAP : end);
    const shift = strip.children.length > 0 ? start - strip.leftEdge : 0;
    for (const prop of strip.children) prop.x += shift;
    this.hurryUntil = end - this.left;
  }

  /** `distance` is how far the ground has moved. */
  scroll(distance: number): void {
    const isHurrying = this.scrolled < this.hurryUntil;
    const wanted = Math.max(0, Math.min(1, (this.hurryUntil - this.scrolled) / EASING_DISTANCE + 0.1));
    this.haste = isHurrying ? Math.min(wanted, this.haste + distance / EASING_DISTANCE) : 0;
    this.scrolled += distance * (this.parallax + Math.max(0, 1 - this.parallax) * this.haste);
    this.x = -this.scrolled;
    this.strip?.scroll(this.scrolled + this.left);
    if (!isHurrying && this.children.length > 1) this.removeChildAt(0).destroy({ children: true });
  }

  /** Lays the pattern out from its start. Until the window's size is known, it lays out nothing. */
  private layOut(): void {
    for (const strip of this.removeChildren()) strip.destroy({ children: true });
    this.x = this.scrolled = this.hurryUntil = this.haste = 0;
    if (this.pattern && this.right > this.left) this.add(this.pattern).fill(this.left);
  }

  private add(pattern: Pattern): Strip {
    this.pattern = pattern;
    this.strip = this.addChild(new Strip(this.atlas, pattern, this.right - this.left));
    return this.strip;
  }
}
