import { warnOnce } from './unsupported';

/** A WeChat node or parameter. Its typings list only a few members, and any other may be absent. */
// biome-ignore lint/suspicious/noExplicitAny: members are looked up by name
export type HostObject = Record<string, any>;

export interface Timeline {
  readonly currentTime: number;
  /** The same moment on the clock of WeChat's context. */
  toHostTime(time: number): number;
}

interface Change {
  readonly method: string;
  readonly target: number | Float32Array;
  readonly time: number;
  readonly rest: number[];
  readonly endsAt: number;
  readonly endValue: number;
}

/** After this many time constants, `setTargetAtTime` is within 1% of its target. */
const TIME_CONSTANTS = 5;

/** Remembers its value and the changes still to come, to give them to whichever WeChat node stands behind it. */
export class AudioParam {
  private settled: number;
  private changes: Change[] = [];

  constructor(
    private readonly timeline: Timeline,
    readonly defaultValue: number,
    private readonly findHost: () => HostObject | undefined,
    /** Is called just before each new value, and returns the nearest that WeChat takes. */
    private readonly admit: (value: number) => number = (value: number): number => value,
  ) {
    this.settled = defaultValue;
  }

  get value(): number {
    this.settle();
    return this.changes.length > 0 ? (this.findHost()?.value ?? this.settled) : this.settled;
  }

  set value(value: number) {
    this.settle();
    this.settled = this.admit(value);
    const host = this.findHost();
    if (host) host.value = this.settled;
  }

  setValueAtTime(value: number, time: number): this {
    return this.schedule('setValueAtTime', value, time);
  }

  linearRampToValueAtTime(value: number, time: number): this {
    return this.schedule('linearRampToValueAtTime', value, time);
  }

  exponentialRampToValueAtTime(value: number, time: number): this {
    return this.schedule('exponentialRampToValueAtTime', value, time);
  }

  setTargetAtTime(value: number, time: number, timeConstant: number): this {
    return this.schedule('setTargetAtTime', value, time, [timeConstant], time + TIME_CONSTANTS * timeConstant);
  }

  setValueCurveAtTime(values: ArrayLike<number>, time: number, duration: number): this {
    return this.schedule('setValueCurveAtTime', Float32Array.from(values), time, [duration], time + duration);
  }

  cancelScheduledValues(time: number): this {
    this.settle();
    this.changes = this.changes.filter((change) => change.time < time);
    this.findHost()?.cancelScheduledValues?.(this.timeline.toHostTime(time));
    return this;
  }

  /** Brings a new WeChat node's parameter up to date. */
  copyToHost(): void {
    const host = this.findHost();
    if (!host) return;
    this.settle();
    host.value = this.settled;
    // A ramp starts from the change before it.
    if (this.changes.length > 0)
      host.setValueAtTime?.(this.settled, this.timeline.toHostTime(this.timeline.currentTime));
    for (const change of this.changes) this.send(change, host);
  }

  private schedule(method: string, to: number | Float32Array, time: number, rest: number[] = [], endsAt = time): this {
    const endValue = this.admit(typeof to === 'number' ? to : (to[to.length - 1] as number));
    const change = { method, target: typeof to === 'number' ? endValue : to, time, rest, endsAt, endValue };
    this.changes.splice(this.changes.filter((earlier) => earlier.time <= time).length, 0, change);
    this.settle();
    const host = this.findHost();
    if (host) this.send(change, host);
    return this;
  }

  private settle(): void {
    while (this.changes[0] && this.changes[0].endsAt <= this.timeline.currentTime)
      this.settled = (this.changes.shift() as Change).endValue;
  }

  private send(change: Change, host: HostObject): void {
    const { method, target, time, rest, endsAt, endValue } = change;
    const secondsLeft = endsAt - this.timeline.currentTime;
    if (host[method]) host[method](target, this.timeline.toHostTime(time), ...rest);
    else if (secondsLeft <= 0) host.value = endValue;
    else {
      warnOnce(`This WeChat has no AudioParam.${method}, so a timer sets the final value in one step.`);
      setTimeout(() => {
        const isStillWanted = this.changes.includes(change) || this.settled === endValue;
        if (isStillWanted && this.findHost() === host) host.value = endValue;
      }, secondsLeft * 1000);
    }
  }
}
