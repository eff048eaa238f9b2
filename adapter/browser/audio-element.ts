import { isSilenced } from './audio-interruptions';
import { type Borrower, borrowers, borrowPlayer, measure, returnPlayer } from './audio-players';
import { HTMLElement } from './element';
import { Event } from './events';
import { hostPath } from './files';
import { warnOnce } from './unsupported';

/** What both iOS and Android play. */
const PLAYABLE = /^audio\/(x-)?(mpeg|mp3|mp4|m4a|aac|wav|wave)\s*(;(?!.*(opus|vorbis|flac))|$)/i;
const SLOWEST_RATE = 0.5;
const FASTEST_RATE = 2;
const HAVE_ENOUGH_DATA = 4;
const SOURCE_NOT_SUPPORTED = 4;

const hasPlayers = (): boolean => typeof wx.createInnerAudioContext === 'function';

/** `<audio>`. It holds one of WeChat's few players only while it plays. */
export class HTMLAudioElement extends HTMLElement {
  autoplay = false;
  paused = true;
  ended = false;
  readyState = 0;
  duration = Number.NaN;
  error: { code: number; message: string } | null = null;
  private url = '';
  private readonly settings = { loop: false, muted: false, volume: 1, playbackRate: 1 };
  /** Settles when the present `src` has loaded or failed. */
  private loading: Promise<void> | undefined;
  private player: WechatMinigame.InnerAudioContext | undefined;
  /** Until the player has started, its own time may be that of its last sound. */
  private hasPlayerStarted = false;
  private position = 0;
  private silentEnd: number | undefined;
  private readonly borrower: Borrower = {
    isLooping: () => this.loop,
    started: () => {
      this.hasPlayerStarted = true;
      this.emit('playing');
    },
    progressed: () => this.emit('timeupdate'),
    ended: () => this.end(),
    failed: (cause) => this.fail(cause),
    detach: () => this.detach(),
    attach: () => this.attach(),
  };

  constructor(src?: string) {
    super('audio');
    if (src !== undefined) this.src = src;
  }

  get src(): string {
    return this.url;
  }

  set src(url: string) {
    this.url = String(url);
    this.load();
  }

  get currentTime(): number {
    return this.player && this.hasPlayerStarted ? this.player.currentTime : this.position;
  }

  set currentTime(seconds: number) {
    this.position = seconds;
    this.ended = false;
    this.player?.seek(seconds);
  }

  get loop(): boolean {
    return this.settings.loop;
  }

  set loop(loop: boolean) {
    this.adjust({ loop: !!loop });
  }

  get muted(): boolean {
    return this.settings.muted;
  }

  set muted(muted: boolean) {
    this.adjust({ muted });
  }

  get volume(): number {
    return this.settings.volume;
  }

  set volume(volume: number) {
    this.adjust({ volume });
  }

  get playbackRate(): number {
    return this.settings.playbackRate;
  }

  set playbackRate(playbackRate: number) {
    if (playbackRate < SLOWEST_RATE || playbackRate > FASTEST_RATE)
      warnOnce(`WeChat keeps an <audio>'s playbackRate between ${SLOWEST_RATE} and ${FASTEST_RATE}.`);
    this.adjust({ playbackRate });
  }

  canPlayType(type: string): string {
    return PLAYABLE.test(type) ? 'maybe' : '';
  }

  cloneNode(): HTMLAudioElement {
    return Object.assign(new HTMLAudioElement(this.url), { loop: this.loop, autoplay: this.autoplay });
  }

  load(): void {
    this.halt();
    Object.assign(this, { position: 0, readyState: 0, duration: Number.NaN, ended: false, error: null });
    this.loading = undefined;
    if (!this.url) return;
    const loading: Promise<void> = this.measure().then(
      (duration) => void (loading === this.loading && this.becomeReady(duration)),
      (error: Error) => void (loading === this.loading && this.fail(error.message)),
    );
    this.loading = loading;
  }

  async play(): Promise<void> {
    if (!this.url) throw new Error('An <audio> with no src cannot be played');
    if (this.paused && !this.error) {
      if (this.ended) this.currentTime = 0;
      this.paused = false;
      borrowers.add(this.borrower);
      this.emit('play');
    }
    await this.loading;
    if (this.error) throw new Error(this.error.message);
    this.attach();
  }

  pause(): void {
    if (this.paused) return;
    this.halt();
    this.emit('pause');
  }

  private async measure(): Promise<number> {
    if (hasPlayers()) return measure(hostPath(this.url));
    warnOnce('This WeChat has no wx.createInnerAudioContext, so sounds are silent, and end as they start.');
    return Number.POSITIVE_INFINITY;
  }

  private becomeReady(duration: number): void {
    this.duration = duration;
    this.readyState = HAVE_ENOUGH_DATA;
    for (const type of ['loadedmetadata', 'loadeddata', 'canplay', 'canplaythrough']) this.emit(type);
    // A failure is told by the `error` event.
    if (this.autoplay) this.play().catch(() => undefined);
  }

  private attach(): void {
    if (this.paused || this.player || this.readyState !== HAVE_ENOUGH_DATA) return;
    this.detach();
    if (hasPlayers() && !isSilenced()) {
      this.player = borrowPlayer(hostPath(this.url), this.borrower);
      this.hasPlayerStarted = false;
      this.adjust({});
      this.player.startTime = this.position;
      this.player.play();
    } else if (!this.loop) {
      // A program may be waiting for the end, and all that was started during a call must not sound at once after it.
      const seconds = Number.isFinite(this.duration) ? this.duration - this.position : 0;
      this.silentEnd = setTimeout(() => this.end(), seconds * 1000);
    }
  }

  private detach(): void {
    if (this.silentEnd !== undefined) clearTimeout(this.silentEnd);
    this.position = this.currentTime;
    const { player } = this;
    this.player = undefined;
    if (player) returnPlayer(player);
  }

  private halt(): void {
    this.detach();
    this.paused = true;
    borrowers.delete(this.borrower);
  }

  private end(): void {
    this.halt();
    this.ended = true;
    if (Number.isFinite(this.duration)) this.position = this.duration;
    this.emit('pause');
    this.emit('ended');
  }

  private fail(cause: string): void {
    this.halt();
    this.error = { code: SOURCE_NOT_SUPPORTED, message: `WeChat cannot play "${this.url.slice(0, 200)}": ${cause}` };
    warnOnce(this.error.message);
    this.emit('error');
  }

  private adjust(changes: Partial<HTMLAudioElement['settings']>): void {
    const { loop, muted, volume, playbackRate } = Object.assign(this.settings, changes);
    if (!this.player) return;
    this.player.loop = loop;
    this.player.volume = muted ? 0 : Math.min(Math.max(volume, 0), 1);
    this.player.playbackRate = Math.min(Math.max(playbackRate, SLOWEST_RATE), FASTEST_RATE);
  }

  private emit(type: string): void {
    this.dispatchEvent(new Event(type));
  }
}
