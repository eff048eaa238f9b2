// Membership (a "seat") of a WeChat-hosted room, used only for broadcasts. docs/live.md lists the API's pitfalls.
import { type Answer, attempt } from './calls';
import type { Sight } from './lifecycle';
import { BRIEF_MS, field, hasNetwork, type Manager, PATIENCE_MS, RoomConnection } from './room-connection';

/** `absent` is a host with no such service, `failed` one that does not answer, and `stuck` one that needs a restart. */
export type RoomTrouble = 'absent' | 'full' | 'gone' | 'failed' | 'stuck';
type Outcome = 'open' | RoomTrouble;

const MOST_MEMBERS = 10;
/** A reconnection takes two round trips. */
const RECONNECT_MS = 3500;
const TROUBLES: Partial<Record<number, RoomTrouble>> = { 4002: 'gone', 4006: 'full' };
/** After this many failed broadcasts in a row the room is rejoined, and after twice as many given up. */
const FAILED_SENDS = 6;
const ALWAYS_IN_SIGHT: Sight = { isInSight: true, watchSight: () => undefined };

function tokenIn(answer: Answer<unknown>): string | undefined {
  const token = answer.ok && field(answer.value, 'accessInfo');
  return (typeof token === 'string' && token) || undefined;
}

/** The game's one seat in the service. Nothing is called until a room is entered. */
export class Rooms {
  /** `joining` includes the time out of sight, when there is no connection. */
  state: 'left' | 'joining' | Outcome = 'left';
  /** The room's token, once it is known. */
  token: string | undefined;
  /** The service's number for this member, which no other in the room has. 0 if it has not said. */
  memberNumber = 0;
  private hear: (message: unknown) => void = () => undefined;
  private connection: RoomConnection | undefined;
  /** The token of the room in which this launch has taken a seat, and not given it up. */
  private seatedIn: string | undefined;
  /** Incremented at each change of `state`, so that answers to calls made before it are ignored. */
  private generation = 0;
  /** The tail of the queue of joins and leaves, which run one at a time. */
  private queue: Promise<unknown> = Promise.resolve();
  private failedSends = 0;

  constructor(
    private readonly findManager: () => unknown = (): unknown => wx.getGameServerManager(),
    private readonly sight: Sight = ALWAYS_IN_SIGHT,
    private readonly isOnline: () => Promise<boolean> = hasNetwork,
  ) {
    sight.watchSight(() => this.reconnectSocket());
  }

  /** Joins the room with this token, or makes one. */
  enter(token: string | undefined, hear: (message: unknown) => void): void {
    this.leave();
    this.token = token;
    this.hear = hear;
    this.join();
  }

  /** Takes the seat again on a new socket, unless that is under way. */
  rejoin(): void {
    if (this.state === 'joining') return;
    this.failedSends = 0;
    this.reconnectSocket();
  }

  send(msg: string): void {
    const { state, generation } = this;
    if (state !== 'open') return;
    void this.connection?.call('broadcastInRoom', { msg }).then(({ ok }) => {
      if (generation !== this.generation) return;
      this.failedSends = ok ? 0 : this.failedSends + 1;
      if (this.failedSends >= 2 * FAILED_SENDS) this.setState('failed');
      else if (this.failedSends === FAILED_SENDS) this.reconnectSocket();
    });
  }

  /** `state` becomes `left` at once, whether or not the service ever answers. */
  leave(): void {
    const { state, connection } = this;
    this.setState('left');
    this.token = undefined;
    this.memberNumber = this.failedSends = 0;
    if (state !== 'left' && connection) void this.enqueue(() => this.giveUpSeat(connection, state === 'open'));
  }

  /** Rejoins on a new socket. While hidden it only logs out: WeChat then cuts sockets and refuses new ones. */
  private reconnectSocket(): void {
    this.connection?.logOut();
    if (this.state !== 'left') this.join();
  }

  private setState(state: Rooms['state']): void {
    this.generation++;
    this.state = state;
  }

  private enqueue<T>(action: () => Promise<T>): Promise<T> {
    const done = this.queue.then(action);
    this.queue = done.catch(() => undefined);
    return done;
  }

  private join(): void {
    this.setState('joining');
    if (!this.sight.isInSight) return;
    this.connection ??= this.connect();
    const { connection, generation } = this;
    const isWanted = (): boolean => generation === this.generation;
    const finish = (outcome: Outcome): void => {
      if (isWanted()) this.setState(outcome === 'failed' && connection?.isJammed ? 'stuck' : outcome);
    };
    const tryOnce = async (): Promise<Outcome> => {
      if (!connection) return 'absent';
      return isWanted() && (await connection.logIn(isWanted)) ? this.takeSeat(connection, isWanted) : 'failed';
    };
    setTimeout(() => finish('failed'), PATIENCE_MS);
    // Try twice, since the previous socket's close event may arrive during the first try and fail it.
    this.enqueue(() => tryOnce().then((outcome) => (outcome === 'failed' ? tryOnce() : outcome))).then(finish, () =>
      finish('absent'),
    );
  }

  private connect(): RoomConnection | undefined {
    const manager = attempt(this.findManager) as Manager | undefined;
    if (!manager) return undefined;
    return new RoomConnection(manager, this.isOnline, {
      heard: (message) => this.state !== 'left' && this.hear(message),
      dropped: () => {
        if (this.state === 'open') this.reconnectSocket();
        else if (this.state === 'stuck') this.setState('failed');
      },
    });
  }

  private async takeSeat(connection: RoomConnection, isWanted: () => boolean): Promise<Outcome> {
    if (!isWanted()) return 'failed';
    const lastToken = this.seatedIn ?? tokenIn(await connection.call('getLastRoomInfo', {}, BRIEF_MS));
    // If the game was hidden while a room was being created, reuse that room.
    if (isWanted()) this.token ??= this.seatedIn;
    const { token } = this;
    // The service refuses a new room until the previous one has been left.
    if (isWanted() && lastToken && lastToken !== token) await quitAfterReconnecting(connection, lastToken);

    let outcome: Outcome = 'failed';
    for (const call of this.joinCalls(lastToken)) {
      if (!isWanted()) break;
      const answer = await connection.call(call, token ? { accessInfo: token } : { maxMemberNum: MOST_MEMBERS });
      if (answer.ok) return this.noteSeat(token ?? tokenIn(answer), answer.value, isWanted());
      if (call !== 'reconnect') outcome = TROUBLES[Number(field(answer.failure, 'errCode'))] ?? 'failed';
    }
    return outcome;
  }

  /** The calls to try, in order. A member returns by `reconnect`, unless failed broadcasts suggest a lost seat. */
  private joinCalls(lastToken: string | undefined): ('createRoom' | 'joinRoom' | 'reconnect')[] {
    if (!this.token) return ['createRoom'];
    if (lastToken !== this.token) return ['joinRoom'];
    return this.failedSends < FAILED_SENDS ? ['reconnect', 'joinRoom'] : ['joinRoom', 'reconnect'];
  }

  /** A seat that is no longer wanted is noted too, so that it can be given up. */
  private noteSeat(token: string | undefined, answer: unknown, isWanted: boolean): Outcome {
    this.seatedIn = token;
    if (!token || !isWanted) return 'failed';
    this.token = token;
    this.memberNumber = Number(field(answer, 'clientId')) || this.memberNumber;
    return 'open';
  }

  private async giveUpSeat(connection: RoomConnection, wasOpen: boolean): Promise<void> {
    const { seatedIn } = this;
    this.seatedIn = undefined;
    if (seatedIn && wasOpen) await quit(connection, seatedIn);
    else if (seatedIn && !connection.isJammed && (await connection.logIn(() => this.sight.isInSight)))
      await quitAfterReconnecting(connection, seatedIn);
    connection.logOut();
  }
}

/** Ownership passes on unannounced, so try leaving as owner (handing the room to another member), then as a member. */
async function quit(connection: RoomConnection, accessInfo: string): Promise<void> {
  const asOwner = await connection.call('ownerLeaveRoom', { accessInfo, assignToMinPosNum: true }, BRIEF_MS);
  if (!asOwner.ok) await connection.call('memberLeaveRoom', { accessInfo }, BRIEF_MS);
}

/** Reconnects first, because the library ignores the token and leaves the room that it last entered, or tried to. */
async function quitAfterReconnecting(connection: RoomConnection, accessInfo: string): Promise<void> {
  await connection.call('reconnect', { accessInfo }, RECONNECT_MS);
  await quit(connection, accessInfo);
}
