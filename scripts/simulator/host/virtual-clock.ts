// Not a fake-timers library: this clock also waits for real work such as decoding, and can run in real time for a person.
import { natives, nextTask } from './natives';

interface Timer {
  due: number;
  readonly every: number | undefined;
  readonly callback: () => void;
  /** False for the simulator's own, such as one that tells of a sound's end. */
  readonly isSetByGame: boolean;
}

/** A realm's time, timers and frames. A test steps it by hand; for a person it follows the real clock. */
export class VirtualClock {
  /** Milliseconds since the launch. */
  time = 0;
  /** Each is called before a frame, and drops it by returning false. */
  readonly frameGates: (() => boolean)[] = [];
  /** The real time at which `time` was last set, if this clock runs by itself between frames. */
  private setAt: number | undefined;
  private nextId = 1;
  private readonly timers = new Map<number, Timer>();
  private frameCallbacks = new Map<number, (time?: number) => void>();
  private readonly pending = new Set<Promise<unknown>>();

  constructor(
    /** The date at time 0. */
    public epoch: number,
    private readonly guard: (action: () => void) => void,
  ) {}

  /** The timers and frames that the game is waiting for. */
  get timerCount(): number {
    return [...this.timers.values()].filter(({ isSetByGame }) => isSetByGame).length + this.frameCallbacks.size;
  }

  now(): number {
    return this.time + (this.setAt === undefined ? 0 : natives.now() - this.setAt);
  }

  /** Catches up with the real clock, and from then on runs with it. */
  followRealTime(): Promise<void> {
    const elapsed = this.now() - this.time;
    this.setAt = natives.now();
    return this.advance(elapsed);
  }

  after(ms: number, callback: () => void, every?: number, isSetByGame = false): number {
    this.timers.set(this.nextId, { due: this.now() + (ms || 0), every, callback, isSetByGame });
    return this.nextId++;
  }

  /** Real work, such as decoding, that a stepped clock waits for, so that runs are repeatable. */
  track<T>(work: Promise<T>): Promise<T> {
    const done = (): boolean => this.pending.delete(tracked);
    const tracked: Promise<unknown> = work.then(done, done);
    this.pending.add(tracked);
    return work;
  }

  /** Moves time on, running the timers that fall due, each with its promises, in order. */
  async advance(ms: number): Promise<void> {
    const end = this.time + ms;
    if (this.setAt !== undefined) this.time = end;
    for (;;) {
      do {
        if (this.setAt === undefined) await Promise.all(this.pending);
        await nextTask();
      } while (this.setAt === undefined && this.pending.size > 0);
      const [id, timer] = [...this.timers].sort(([, a], [, b]) => a.due - b.due)[0] ?? [];
      if (id === undefined || !timer || timer.due > end) break;
      this.time = Math.max(this.time, timer.due);
      if (timer.every === undefined) this.timers.delete(id);
      else timer.due = this.time + Math.max(1, timer.every);
      this.guard(timer.callback);
    }
    this.time = Math.max(this.time, end);
  }

  runFrame(argument: number | undefined): void {
    if (!this.frameGates.every((gate) => gate())) return;
    const callbacks = this.frameCallbacks;
    this.frameCallbacks = new Map();
    for (const callback of callbacks.values()) this.guard(() => callback(argument));
  }

  /** The globals through which code sees this clock. */
  globals(): Record<string, unknown> {
    const dateNow = (): number => Math.floor(this.epoch + this.now());
    const clear = (id: number): void => void this.timers.delete(id);
    return {
      setTimeout: (callback: () => void, ms: number): number => this.after(ms, callback, undefined, true),
      setInterval: (callback: () => void, ms: number): number => this.after(ms, callback, ms, true),
      clearTimeout: clear,
      clearInterval: clear,
      requestAnimationFrame: (callback: () => void): number => {
        this.frameCallbacks.set(this.nextId, callback);
        return this.nextId++;
      },
      cancelAnimationFrame: (id: number): void => void this.frameCallbacks.delete(id),
      Date: new Proxy(natives.Date, {
        get: (date, name) => (name === 'now' ? dateNow : Reflect.get(date, name)),
        construct: (date, args) => Reflect.construct(date, args.length > 0 ? args : [dateNow()]),
      }),
    };
  }
}
