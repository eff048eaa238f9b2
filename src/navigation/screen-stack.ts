import { Container } from '../../adapter';
import { LONGEST_FRAME_MS } from '../race/tick-clock';
import { easeOut, progress } from '../ui/easing';
import type { Screen } from './screen';

const FADE_IN_MS = 180;
const FADE_OUT_MS = 140;

/** The present screen, fading in, and the one before it, fading out. */
export class ScreenStack extends Container {
  current!: Screen;
  private leaving: Screen | undefined;
  private isFading = false;
  /** A screen that is being laid out ahead of its showing. */
  private next: { readonly screen: Screen; readonly steps: Iterator<void> } | undefined;

  /** How dark the world is. During a fade, it is between the two screens' values. */
  get dimming(): number {
    const { current, leaving } = this;
    if (!this.isFading) return current.dimming;
    return current.alpha * current.dimming + (1 - current.alpha) * (leaving?.dimming ?? 0);
  }

  prepare(screen: Screen): void {
    this.dropNext();
    this.next = { screen, steps: screen.layOutInSteps() };
  }

  /** Marks the current and the prepared screen to be laid out again, after a resize. */
  outdate(): void {
    this.current.isOutdated = true;
    if (this.next) this.next.screen.isOutdated = true;
  }

  show(screen: Screen): void {
    const steps = this.next?.screen === screen ? this.next.steps : screen.layOutInSteps();
    if (this.next?.screen !== screen) this.dropNext();
    this.next = undefined;
    this.dropLeaving();
    const previous: Screen | undefined = this.current;
    this.leaving = previous;
    previous?.leave?.();
    // Into a result, and from there into the next flight, the old screen goes at once so that it hides nothing.
    if (previous?.isInFlight || (screen.isInFlight && previous?.race?.hasStarted)) this.dropLeaving();
    this.current = this.addChild(screen);
    // The very first screen has nothing to fade from, and is wanted at once.
    this.isFading = previous !== undefined;
    screen.alpha = previous ? 0 : 1;
    while (!steps.next().done);
  }

  age(ms: number): void {
    // Time in the background is not time on the screen.
    this.current.age += Math.min(ms, LONGEST_FRAME_MS);
  }

  /** Returns whether the picture changed. */
  fade(): boolean {
    const { current, leaving } = this;
    if (!this.isFading) return false;
    current.alpha = easeOut(progress(current.age, 0, FADE_IN_MS));
    if (leaving) leaving.alpha = Math.min(leaving.alpha, 1 - progress(current.age, 0, FADE_OUT_MS));
    if (current.age >= FADE_OUT_MS) this.dropLeaving();
    this.isFading = current.age < FADE_IN_MS;
    return true;
  }

  /** Takes one step of the prepared screen's layout. */
  prepareSome(): void {
    this.next?.steps.next();
  }

  private dropLeaving(): void {
    this.leaving?.destroy({ children: true });
    this.leaving = undefined;
  }

  private dropNext(): void {
    this.next?.screen.destroy({ children: true });
    this.next = undefined;
  }
}
