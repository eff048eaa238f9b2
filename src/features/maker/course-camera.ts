import { Scroller } from '../../ui/scroller';

/** A pan covers about two thirds of what is left of it in this long. */
const PAN_MS = 60;

/** The maker's view along its course. It scrolls as a list does, and also pans by itself until a finger takes over. */
export class CourseCamera extends Scroller {
  private target: number | undefined;

  /** The offset at which a pan will end. */
  get destination(): number {
    return this.target ?? this.offset;
  }

  panTo(offset: number, isAtOnce: boolean): void {
    const from = this.offset;
    // Going there first finds where the course's ends will stop it.
    this.scrollBy(offset - from);
    if (isAtOnce) return;
    this.target = this.offset;
    this.offset = from;
  }

  override scrollBy(by: number): void {
    this.target = undefined;
    super.scrollBy(by);
  }

  override drag(by: number): void {
    this.target = undefined;
    super.drag(by);
  }

  override update(ms: number): boolean {
    const { target, offset } = this;
    if (target === undefined) return super.update(ms);
    const left = (target - offset) * Math.exp(-ms / PAN_MS);
    if (Math.abs(left) < 1) this.scrollBy(target - offset);
    else this.scrollTo(target - left);
    return true;
  }
}
