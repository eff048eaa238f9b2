// A seat in one of WeChat's hosted rooms, used for its broadcasts alone. docs/live.md lists the traps that this steps round.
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
/** After so many failed broadcasts in a row it joins again, and after twice as many it gives up. */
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
  /** Counts changes of plan. An answer from before the last one is ignored. */
  private turn = 0;
  /** Taking a seat or giving one up. The next such move waits for it. */
  private moving: Promise<unknown> = Promise.resolve();
  private failedSends = 0;

  constructor(
    private readonly findManager: () => unknown = (): unknown => wx.getGameServerManager(),
    private readonly sight: Sight = ALWAYS_IN_SIGHT,
    private readonly isOnline: () => Promise<boolean> = hasNetwork,
  ) {
    sight.watchSight(() => this.startAfresh());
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
    this.startAfresh();
  }

  send(msg: string): void {
    const { state, turn } = this;
    if (state !== 'open') return;
    void this.connection?.call('broadcastInRoom', { msg }).then(({ ok }) => {
      if (turn !== this.turn) return;
      this.failedSends = ok ? 0 : this.failedSends + 1;
      if (this.failedSends >= 2 * FAILED_SENDS) this.settle('failed');
      else if (this.failedSends === FAILED_SENDS) this.startAfresh();
    });
  }

  /** It takes effect at once, whether or not the service ever answers. */
  leave(): void {
    const { state, connection } = this;
    this.settle('left');
    this.token = undefined;
    this.memberNumber = this.failedSends = 0;
    if (state !== 'left' && connection) void this.move(() => this.giveUpSeat(connection, state === 'open'));
  }

  /** Out of sight this only logs out: WeChat would cut the socket, perhaps untold, and refuses new ones. */
  private startAfresh(): void {
    this.connection?.logOut();
    if (this.state !== 'left') this.join();
  }

  private settle(state: Rooms['state']): void {
    this.turn++;
    this.state = state;
  }

  private move<T>(action: () => Promise<T>): Promise<T> {
    const moved = this.moving.then(action);
    this.moving = moved.catch(() => undefined);
    return moved;
  }

  private join(): void {
    this.settle('joining');
    if (!this.sight.isInSight) return;
    this.connection ??= this.connect();
    const { connection, turn } = this;
    const isWanted = (): boolean => turn === this.turn;
    const finish = (outcome: Outcome): void => {
      if (isWanted()) this.settle(outcome === 'failed' && connection?.isJammed ? 'stuck' : outcome);
    };
    const tryOnce = async (): Promise<Outcome> => {
      if (!connection) return 'absent';
      return isWanted() && (await connection.logIn(isWanted)) ? this.takeSeat(connection, isWanted) : 'failed';
    };
    setTimeout(() => finish('failed'), PATIENCE_MS);
    // Twice, since the close of the last socket may be heard in the middle of the first try.
    this.move(() => tryOnce().then((outcome) => (outcome === 'failed' ? tryOnce() : outcome))).then(finish, () =>
      finish('absent'),
    );
  }

  private connect(): RoomConnection | undefined {
    const manager = attempt(this.findManager) as Manager | undefined;
    if (!manager) return undefined;
    return new RoomConnection(manager, this.isOnline, {
      heard: (message) => this.state !== 'left' && this.hear(message),
      dropped: () => {
        if (this.state === 'open') this.startAfresh();
        else if (this.state === 'stuck') this.settle('failed');
      },
    });
  }

  private async takeSeat(connection: RoomConnection, isWanted: () => boolean): Promise<Outcome> {
    if (!isWanted()) return 'failed';
    const lastToken = this.seatedIn ?? tokenIn(await connection.call('getLastRoomInfo', {}, BRIEF_MS));
    // A room that was made just as the game was hidden is taken up.
    if (isWanted()) this.token ??= this.seatedIn;
    const { token } = this;
    // A room that was never left blocks the next.
    if (isWanted() && lastToken && lastToken !== token) await quitAfterReconnecting(connection, lastToken);

    let outcome: Outcome = 'failed';
    for (const way of this.waysIn(lastToken)) {
      if (!isWanted()) break;
      const answer = await connection.call(way, token ? { accessInfo: token } : { maxMemberNum: MOST_MEMBERS });
      if (answer.ok) return this.noteSeat(token ?? tokenIn(answer), answer.value, isWanted());
      if (way !== 'reconnect') outcome = TROUBLES[Number(field(answer.failure, 'errCode'))] ?? 'failed';
    }
    return outcome;
  }

  /** A member comes back by `reconnect`, but may have lost the seat meanwhile, as failed broadcasts suggest. */
  private waysIn(lastToken: string | undefined): ('createRoom' | 'joinRoom' | 'reconnect')[] {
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

/** The host's seat passes on unannounced, so both ways out are tried. The first keeps the room for those who stay. */
async function quit(connection: RoomConnection, accessInfo: string): Promise<void> {
  const asOwner = await connection.call('ownerLeaveRoom', { accessInfo, assignToMinPosNum: true }, BRIEF_MS);
  if (!asOwner.ok) await connection.call('memberLeaveRoom', { accessInfo }, BRIEF_MS);
}

/** The library leaves the room that it last entered, whatever it is told. A refused reconnection may count as entering. */
async function quitAfterReconnecting(connection: RoomConnection, accessInfo: string): Promise<void> {
  await connection.call('reconnect', { accessInfo }, RECONNECT_MS);
  await quit(connection, accessInfo);
}
