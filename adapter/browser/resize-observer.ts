import type { HTMLElement } from './element';
import { windowEvents } from './events';

type Entry = { target: HTMLElement; contentRect: object };

/** Every element is as large as the window, so each is reported once, and then whenever the window changes. */
export class ResizeObserver {
  private readonly targets = new Set<HTMLElement>();

  constructor(private readonly callback: (entries: Entry[]) => void) {}

  observe(target: HTMLElement): void {
    this.targets.add(target);
    windowEvents.addEventListener('resize', this.report);
    setTimeout(this.report, 0);
  }

  unobserve(target: HTMLElement): void {
    this.targets.delete(target);
  }

  disconnect(): void {
    this.targets.clear();
    windowEvents.removeEventListener('resize', this.report);
  }

  private readonly report = (): void => {
    const entries = [...this.targets].map((target) => ({ target, contentRect: target.getBoundingClientRect() }));
    if (entries.length > 0) this.callback(entries);
  };
}
