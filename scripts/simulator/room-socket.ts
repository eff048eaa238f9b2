// The one socket under a phone's room calls, as WeChat's library of 2023 keeps it.
import type { Fault } from './faults';

const CUT_IN_BACKGROUND_MS = 5000;
/** A beat is sent after 15 s, and given 30 s. */
const HEARTBEAT_MISSED_MS = 45_000;
const JUST_AFTER_SHOW_MS = 300;

export interface SocketSurroundings {
  has(fault: Fault): boolean;
  after(ms: number, action: () => void): void;
  /** Runs an action after a round trip, unless the service never answers. */
  whenAnswered(action: () => void): void;
  /** The service has lost this socket. */
  ended(): void;
  raiseLogout(): void;
}

interface Socket {
  /** `dead` carries nothing, though the library has not been told. */
  state: 'connecting' | 'refused' | 'open' | 'dead' | 'closing' | 'closed';
  onClose?: () => void;
}

export class RoomSocket {
  /** What the library believes, which only a close corrects. */
  isLoggedIn = false;
  isHidden = false;
  private socket: Socket | undefined;
  /** Kept until a socket closes, even if it is a refusal. */
  private loginPromise: Promise<void> | undefined;
  private hides = 0;
  private closeOnShow: (() => void) | undefined;

  constructor(private readonly around: SocketSurroundings) {}

  /** False from a logout until the next real login. */
  get exists(): boolean {
    return this.socket !== undefined;
  }

  /** Whether anything gets through. A socket does not outlive the network. */
  carries(): boolean {
    if (this.around.has('offline')) this.die();
    return this.socket?.state === 'open';
  }

  login(): Promise<void> {
    const { has, whenAnswered } = this.around;
    this.loginPromise ??= new Promise((resolve, reject) => {
      const socket: Socket = { state: 'connecting' };
      const isRefused = this.isHidden || has('offline') || has('roomUnreachable');
      this.socket = socket;
      whenAnswered(() => {
        if (socket.state !== 'connecting') return;
        socket.state = isRefused ? 'refused' : 'open';
        this.isLoggedIn = !isRefused;
        if (isRefused) reject('connectSocket:fail');
        else resolve();
      });
    });
    return this.loginPromise;
  }

  /** It answers when the socket closes, and so never for one that was refused or has closed already. */
  logout(): Promise<void> {
    const { socket, around } = this;
    this.die();
    this.socket = undefined;
    if (!socket) return Promise.resolve();
    return new Promise((resolve) => {
      socket.onClose = resolve;
      if (['refused', 'closing', 'closed'].includes(socket.state)) return;
      socket.state = 'closing';
      if (!around.has('roomNeverCloses')) around.whenAnswered(() => this.tellOfClose(socket));
    });
  }

  /** The socket stops carrying, and only the missed heartbeat tells of it. The library stays logged in. */
  die(): void {
    const { socket, around } = this;
    if (socket?.state !== 'open') return;
    socket.state = 'dead';
    around.ended();
    around.after(HEARTBEAT_MISSED_MS, () => socket.state !== 'closed' && around.raiseLogout());
  }

  hide(): void {
    const hide = ++this.hides;
    this.isHidden = true;
    this.around.after(CUT_IN_BACKGROUND_MS, () => this.isHidden && hide === this.hides && this.cut());
  }

  /** For just before the game's `onShow`. */
  show(): void {
    const { closeOnShow, around } = this;
    this.closeOnShow = undefined;
    if (closeOnShow && around.has('roomClosesAfterShow')) around.after(JUST_AFTER_SHOW_MS, closeOnShow);
    else closeOnShow?.();
    this.isHidden = false;
  }

  private cut(): void {
    const { socket } = this;
    if (socket?.state !== 'open') return;
    this.die();
    if (this.around.has('roomDropsUntold')) return;
    socket.state = 'closing';
    this.tellOfClose(socket);
  }

  private tellOfClose(socket: Socket): void {
    const { has, raiseLogout } = this.around;
    const close = (): void => {
      socket.state = 'closed';
      this.isLoggedIn = false;
      this.loginPromise = undefined;
      raiseLogout();
      socket.onClose?.();
    };
    if (this.isHidden && (has('roomClosesBeforeShow') || has('roomClosesAfterShow'))) this.closeOnShow = close;
    else close();
  }
}
