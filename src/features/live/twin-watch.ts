import { THREE_DIGITS } from '../../formats/relay';

/** About a minute of them, which is longer than any echo takes. */
const SENT_REMEMBERED = 256;
/** After this long without one, messages under this phone's id are taken to have stopped. */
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
  private hasMoved = false;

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

  noteNamesake(): void {
    if (!this.isSuspicious) this.firstHeardAt = this.now;
    this.lastHeardAt = this.now;
  }

  /** The first comes from the member's number, so twins who move together differ, even with the same random numbers. */
  takeNewId(id: number): number {
    const isNumbered = this.memberNumber > 0 && !this.hasMoved;
    const jump = isNumbered ? this.memberNumber * ID_STRIDE : Date.now() + Math.floor(Math.random() * THREE_DIGITS);
    this.hasMoved = true;
    this.lastHeardAt = -Infinity;
    return 1 + ((id + jump) % (THREE_DIGITS - 1));
  }
}
