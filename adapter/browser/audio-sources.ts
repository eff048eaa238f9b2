import { device, wakeDevice } from './audio-device';
import { isSilenced } from './audio-interruptions';
import { AudioNode, type Graph, type NodeKind } from './audio-node';
import type { AudioParam, HostObject } from './audio-param';
import { Event } from './events';
import { warnOnce } from './unsupported';

export interface Stage extends Graph {
  readonly state: string;
  /** Holding a source also keeps it from being collected, which before base library 3.1.3 cut its sound off. */
  hold(source: AudioScheduledSourceNode): void;
  release(source: AudioScheduledSourceNode): void;
}

const SLOWEST_RATE = 0.001;
const FASTEST_RATE = 2;

/** A node that starts and ends. Between the two, it can move to a new WeChat context. */
export class AudioScheduledSourceNode extends AudioNode {
  protected startsAt: number | undefined;
  protected stopsAt = Number.POSITIVE_INFINITY;
  private hasEnded = false;
  private silentEnd: number | undefined;

  constructor(
    override readonly context: Stage,
    private readonly sourceFactory: string,
    kind: NodeKind,
  ) {
    super(context, sourceFactory, kind);
  }

  start(when = 0): void {
    if (this.startsAt !== undefined) throw new Error('An audio source can be started only once');
    this.startsAt = Math.max(when, this.context.currentTime);
    this.context.hold(this);
    this.attach();
  }

  stop(when = 0): void {
    if (this.startsAt === undefined) throw new Error('An audio source cannot be stopped before it is started');
    this.stopsAt = when;
    if (when <= this.context.currentTime) this.end();
    else if (this.host) this.host.stop(this.context.toHostTime(when));
    else this.attach();
  }

  /** Plays what is left of it, if anything can be heard now. */
  attach(): void {
    if (this.hasEnded || this.host || this.context.state !== 'running') return;
    if (this.silentEnd !== undefined) clearTimeout(this.silentEnd);
    const seconds = this.secondsLeft();
    const isPossible = !!(device() as HostObject)[this.sourceFactory];
    if (!isPossible) warnOnce(`This WeChat has no AudioContext.${this.sourceFactory}, so that node is silent.`);
    if (seconds <= 0) this.end();
    else if (isPossible && !isSilenced()) this.play();
    // Otherwise all that was started during a call would sound at once after it.
    else if (Number.isFinite(seconds)) this.silentEnd = setTimeout(() => this.end(), seconds * 1000);
  }

  detach(): void {
    const { host } = this;
    if (!host) return;
    host.onended = null;
    host.stop(0);
    this.dropHost();
  }

  protected secondsLeft(): number {
    return this.stopsAt - this.context.currentTime;
  }

  protected startHost(node: HostObject, when: number): void {
    node.start(when);
  }

  private play(): void {
    const { context, startsAt = 0 } = this;
    wakeDevice();
    const node = this.makeHost();
    node.onended = (): void => {
      if (node !== this.host) return;
      this.dropHost();
      this.end();
    };
    this.startHost(node, startsAt > context.currentTime ? context.toHostTime(startsAt) : 0);
    if (Number.isFinite(this.stopsAt)) node.stop(context.toHostTime(this.stopsAt));
  }

  private end(): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.detach();
    this.context.release(this);
    void Promise.resolve().then(() => this.dispatchEvent(new Event('ended')));
  }
}

export class AudioBufferSourceNode extends AudioScheduledSourceNode {
  declare buffer: WechatMinigame.AudioBuffer | null;
  declare loop: boolean;
  declare loopStart: number;
  declare loopEnd: number;
  readonly playbackRate: AudioParam;
  /** Where in the buffer it was at `countedAt`, and how much more of it was asked for, in seconds. */
  private position = 0;
  private remaining = Number.POSITIVE_INFINITY;
  private countedAt = 0;

  constructor(context: Stage) {
    super(context, 'createBufferSource', {
      params: { detune: 0 },
      settings: { buffer: null, loop: false, loopStart: 0, loopEnd: 0 },
    });
    this.playbackRate = this.addParam('playbackRate', 1, (rate) => {
      this.countProgress();
      if (!(rate > 0 && rate <= FASTEST_RATE))
        warnOnce(`WeChat's playbackRate is above 0 and at most ${FASTEST_RATE}.`);
      return Math.min(Math.max(rate, SLOWEST_RATE), FASTEST_RATE);
    });
  }

  override start(when = 0, offset = 0, duration: number = Number.POSITIVE_INFINITY): void {
    if (this.startsAt === undefined) [this.position, this.remaining] = [offset, duration];
    super.start(when);
  }

  protected override secondsLeft(): number {
    this.countProgress();
    if (!this.buffer) return 0;
    const left = this.loop ? this.remaining : Math.min(this.remaining, this.buffer.duration - this.position);
    const wait = Math.max(0, (this.startsAt ?? 0) - this.context.currentTime);
    return Math.min(super.secondsLeft(), wait + left / this.playbackRate.value);
  }

  protected override startHost(node: HostObject, when: number): void {
    const isCut = Number.isFinite(this.remaining);
    if (isCut && this.playbackRate.value === 1) node.start(when, this.position, this.remaining);
    else {
      node.start(when, this.position);
      // WeChat documents `duration` as time on the clock. In a browser it is time in the buffer.
      if (isCut) this.stopsAt = this.context.currentTime + this.secondsLeft();
    }
  }

  private countProgress(): void {
    if (this.startsAt === undefined || !this.buffer) return;
    const now = this.context.currentTime;
    const played = Math.max(0, now - Math.max(this.startsAt, this.countedAt)) * this.playbackRate.value;
    this.countedAt = now;
    this.position += played;
    this.remaining -= played;
    const end = this.loopEnd || this.buffer.duration;
    if (this.loop && this.position >= end && end > this.loopStart)
      this.position = this.loopStart + ((this.position - this.loopStart) % (end - this.loopStart));
  }
}
