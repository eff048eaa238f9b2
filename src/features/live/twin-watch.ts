import { THREE_DIGITS } from '../../formats/relay';

/** About a minute of sent messages, which is longer than any echo takes. */
const SENT_REMEMBERED = 256;
/** After this long with no foreign message under this phone's id, the twin is taken to be gone. */
const STOPPED_AFTER_MS = 1500;
/** A prime, so that members' numbers give ids, and so names, that are far apart. */
const ID_STRIDE = 7919;

/**
 * Notices another phone with this one's id, as when a save was copied. WeChat does not say who sent a broadcast, so a
 * message under this id may be an echo, a late one from before a relaunch, or a twin's. Only a twin's keep coming.
 */
export class TwinWatch {
  private readonly sent: string[] = [];
  private now = 0;
  private firstHeardAt = 0;
  private lastHeardAt = -Infinity;
  private hasChangedId = false;

  /** `memberNumber` is the service's, and 0 if it gave none. */
  constructor(private readonly memberNumber: number) {}

  get isSuspicious(): boolean {
    return this.now - this.lastHeardAt < STOPPED_AFTER_MS;
  }

  /** For how long messages that this phone did not send have been coming under its id. */
  get heardForMs(): number {
    return this.isSuspicious ? this.lastHeardAt - this.firstHeardAt : 0;
  }

  update(ms: number): void {
    this.now += ms;
  }

  noteSent(text: string): void {
    if (this.sent.push(text) > SENT_REMEMBERED) this.sent.shift();
  }

  isEcho(text: unknown): boolean {
    return this.sent.includes(text as string);
  }

  noteOwnIdHeard(): void {
    if (!this.isSuspicious) this.firstHeardAt = this.now;
    this.lastHeardAt = this.now;
  }

  /** The first new id comes from the member number, so that twins differ even if their random numbers are equal. */
  takeNewId(id: number): number {
    const isNumbered = this.memberNumber > 0 && !this.hasChangedId;
    const jump = isNumbered ? this.memberNumber * ID_STRIDE : Date.now() + Math.floor(Math.random() * THREE_DIGITS);
    this.hasChangedId = true;
    this.lastHeardAt = -Infinity;
    return 1 + ((id + jump) % (THREE_DIGITS - 1));
  }
}
