// The socket to WeChat's room service. WeChat's library keeps the outcome of a login, even a refusal, until a socket
// closes, and a refused socket never does. So one login at the wrong moment ends live races until the game restarts.
import { type Answer, askInTime, attempt, type Callbacks } from './calls';

type RoomCall =
  | 'getLastRoomInfo'
  | 'createRoom'
  | 'joinRoom'
  | 'reconnect'
  | 'broadcastInRoom'
  | 'ownerLeaveRoom'
  | 'memberLeaveRoom';
export type Manager = Record<RoomCall | 'login' | 'logout', (options?: object) => Promise<unknown> | undefined> &
  Record<'onBroadcast' | 'onLogout', (listener: (event: unknown) => void) => void>;

export const PATIENCE_MS = 8000;
/** The timeout of a call whose failure is harmless. */
export const BRIEF_MS = 1200;
/** How long a jammed connection waits for its old socket to close before it logs in anyway. */
const LATE_CLOSE_MS = 4000;

/** Reads a field of an answer or event. Clients may nest it under `res`, or in `data` as an object or as JSON. */
export function field(payload: unknown, name: string): unknown {
  const flat = Object(Object(payload).res ?? payload);
  const data = typeof flat.data === 'string' ? attempt(() => JSON.parse(flat.data)) : flat.data;
  return flat[name] ?? Object(data)[name];
}

/** A host that cannot say is taken to be online. */
export async function hasNetwork(): Promise<boolean> {
  const answer = await askInTime<{ networkType: string }>((callbacks) => wx.getNetworkType(callbacks), BRIEF_MS);
  return !answer.ok || answer.value?.networkType !== 'none';
}

export class RoomConnection {
  /** Whether the library is holding on to a refusal or a lost socket, which only a close or a restart undoes. */
  isJammed = false;
  /** True from a login until the next logout, even if the socket has dropped meanwhile. */
  private hasSocket = false;
  /** From a logout until it or a room call is answered. `onLogout` is no proof: a missed heartbeat raises it too. */
  private isCloseDue = false;
  private loggingIn: Promise<unknown> | undefined;
  private loggingOut: Promise<unknown> | undefined;
  private drops = 0;
  private isListening = false;
  /** One function for each pending call, to fail it at once when the socket is lost. */
  private readonly pending = new Set<() => void>();

  constructor(
    private readonly manager: Manager,
    private readonly isOnline: () => Promise<boolean>,
    private readonly listener: { heard(message: unknown): void; dropped(): void },
  ) {}

  /** Logs out first, since the library stays logged in on a dead socket. `mayLogIn` is checked just before login. */
  async logIn(mayLogIn: () => boolean): Promise<boolean> {
    this.logOut();
    await this.loggingOut;
    if (this.isJammed) await this.untilDropped(() => undefined, LATE_CLOSE_MS);
    if (!(await this.isOnline()) || !mayLogIn()) return false;
    attempt(() => this.listen());
    const { drops } = this;
    const login = askInTime(({ success, fail }) => {
      this.manager.login()?.then(success, (refusal) => {
        this.isJammed = drops === this.drops;
        fail(refusal);
      });
    }, PATIENCE_MS);
    this.hasSocket = true;
    this.loggingIn = login;
    const { ok } = await login;
    this.loggingIn = undefined;
    if (!ok) return false;
    this.isJammed = false;
    // Some hosts take listeners only after a login.
    this.listen();
    return true;
  }

  logOut(): void {
    // Closing a socket that is still opening could count as a refusal.
    if (this.loggingIn) void this.loggingIn.then(() => this.logOut());
    if (this.loggingIn || !this.hasSocket) return;
    this.hasSocket = false;
    // While an earlier logout awaits its close, the library resolves a new one at once, so that answer proves no close.
    const wasCloseDue = this.isCloseDue;
    this.isCloseDue = true;
    this.failPending();
    this.loggingOut = this.untilDropped(({ success, fail }) => {
      this.manager.logout()?.then(() => {
        this.isCloseDue &&= wasCloseDue;
        success(undefined);
      }, fail);
    }, BRIEF_MS);
  }

  /** Calls the room service with a timeout. Its methods answer by a promise, by a callback, or never. */
  call(name: RoomCall, options: object, ms = PATIENCE_MS): Promise<Answer<unknown>> {
    return this.untilDropped((callbacks) => {
      if (!this.hasSocket) return callbacks.fail({});
      const success = (value: unknown): void => {
        this.isJammed = this.isCloseDue = false;
        callbacks.success(value);
      };
      const fail: Callbacks<unknown>['fail'] = (failure) => {
        // Every refusal from the service has an `errCode`. A failure without one never left the phone.
        if (field(failure, 'errCode') !== undefined) this.isCloseDue = false;
        this.isJammed = this.isCloseDue;
        callbacks.fail(failure);
      };
      this.manager[name]({ ...options, success, fail })?.then(success, fail);
    }, ms);
  }

  private listen(): void {
    if (this.isListening) return;
    this.manager.onBroadcast((event) => this.listener.heard(field(event, 'msg')));
    this.isListening = true;
    // `onLogout` fires on a close or a missed heartbeat. `onDisconnect` is only for lockstep games, and throws here.
    attempt(() => this.manager.onLogout(() => this.noteDrop()));
  }

  private noteDrop(): void {
    this.drops++;
    this.isJammed = false;
    this.failPending();
    this.listener.dropped();
  }

  private async untilDropped(call: (callbacks: Callbacks<unknown>) => void, ms: number): Promise<Answer<unknown>> {
    let giveUp!: () => void;
    const answer = await askInTime((callbacks) => {
      giveUp = (): void => callbacks.fail({});
      this.pending.add(giveUp);
      call(callbacks);
    }, ms);
    this.pending.delete(giveUp);
    return answer;
  }

  private failPending(): void {
    for (const giveUp of this.pending) giveUp();
  }
}
