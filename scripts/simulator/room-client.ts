// One phone's `GameServerManager`, with each of its traps as a fault. It is strict: it has only the calls that we use.
import type { Fault } from './faults';
import type { RoomAnswer, RoomRequest } from './room-service';
import { RoomSocket } from './room-socket';

const ROOM_CALLS = [
  'getLastRoomInfo',
  'createRoom',
  'joinRoom',
  'broadcastInRoom',
  'ownerLeaveRoom',
  'memberLeaveRoom',
] as const satisfies readonly (keyof WechatMinigame.GameServerManager)[];
const EVENTS = ['onBroadcast', 'onLogout'] as const satisfies readonly (keyof WechatMinigame.GameServerManager)[];
const NOT_LOGGED_IN = { errCode: 1001, errMsg: 'has not logged in to server' };
const USUAL_DELAY_MS = 40;
const SLOW_ANSWER_MS = 3000;
const MOST_A_SECOND = 4;
const LOSS = 0.2;
const DOUBLES = 0.1;

type Callbacks = Partial<Record<'success' | 'fail', (answer: object) => void>>;

export interface RoomSurroundings {
  ask(name: string, request: RoomRequest): RoomAnswer | Promise<RoomAnswer>;
  has(fault: Fault): boolean;
  now(): number;
  after(ms: number, action: () => void): void;
  random(): number;
  problem(text: string): void;
}

export class RoomClient {
  readonly manager: Record<string, unknown> = {};
  readonly socket: RoomSocket;
  private readonly listeners = new Map<string, ((event?: object) => void)[]>();
  /** Of this launch's last create, join or reconnect. Leaving and broadcasting use it, whatever they are given. */
  private accessInfo = '';
  /** Whether the present socket has made, joined or reconnected to a room. */
  private isSeated = false;
  private hasAsked = false;
  private sentAt: number[] = [];

  constructor(private readonly around: RoomSurroundings) {
    const { has, after, ask } = around;
    this.socket = new RoomSocket({
      has,
      after,
      whenAnswered: (action) => this.whenAnswered(action),
      ended: () => {
        if (this.isSeated && this.socket.isHidden && has('roomDiesWithHost')) void ask('destroyRoom', {});
        this.isSeated = false;
      },
      raiseLogout: () => this.emit('onLogout'),
    });
    this.define('login', () => this.socket.login());
    this.define('logout', () => this.socket.logout());
    this.define('reconnect', ({ accessInfo }: RoomRequest) => this.send('reconnect', { accessInfo }));
    this.define('onDisconnect', () => {
      throw new Error('onDisconnect:fail lockstep has not started');
    });
    for (const name of ROOM_CALLS) this.define(name, (options = {}) => this.call(name, options));
    for (const name of EVENTS)
      this.manager[name] = (listener: () => void): void => {
        this.listeners.set(name, [...(this.listeners.get(name) ?? []), listener]);
      };
  }

  /** A broadcast is on its way to this phone. */
  deliver(msg: string): void {
    const { has, random, after } = this.around;
    const isLossy = has('roomLossy');
    if (has('roomSilent') || (isLossy && random() < LOSS)) return;
    for (let copies = isLossy && random() < DOUBLES ? 2 : 1; copies > 0; copies--) {
      after(isLossy ? 50 + 550 * random() : USUAL_DELAY_MS, () => {
        if (this.socket.carries() && this.isSeated && !this.socket.isHidden)
          this.emit('onBroadcast', has('roomNested') ? { res: { msg } } : { msg });
      });
    }
  }

  hide(): void {
    this.socket.hide();
  }

  show(): void {
    this.socket.show();
  }

  private define(name: string, call: (options: RoomRequest & Callbacks) => unknown): void {
    this.manager[name] = (options: RoomRequest & Callbacks): unknown => {
      if (this.around.has('roomsThrow')) throw new Error(`${name}:fail not supported`);
      return call(options);
    };
  }

  private emit(name: string, event?: object): void {
    for (const listener of this.listeners.get(name) ?? []) listener(event);
  }

  private whenAnswered(action: () => void): void {
    const { has, after } = this.around;
    if (!has('roomNeverAnswers')) after(has('roomSlow') ? SLOW_ANSWER_MS : USUAL_DELAY_MS, action);
  }

  private call(name: string, { success, fail, ...request }: RoomRequest & Callbacks): Promise<object> | undefined {
    if (name === 'broadcastInRoom') this.countBroadcast();
    const answered = this.send(name, name === 'joinRoom' ? request : { ...request, accessInfo: this.accessInfo });
    if (!(success || fail) || this.around.has('roomPromisesOnly')) return answered;
    answered.then(success, fail ?? ((): void => this.around.problem(`${name} was called without a fail callback`)));
    return undefined;
  }

  private send(name: string, request: RoomRequest): Promise<object> {
    const { socket, around } = this;
    return new Promise((resolve, reject) => {
      if (!socket.isLoggedIn) return reject(NOT_LOGGED_IN);
      if (!socket.exists) throw new TypeError("Cannot read property 'sendCommand' of undefined");
      if (!socket.carries() || (around.has('roomCannotBeLeft') && name.includes('Leave'))) return;
      this.whenAnswered(async () => {
        if (!socket.carries()) return;
        const { errCode, data } = await this.answer(name, request);
        const errMsg = `${name}:${errCode ? 'fail' : 'ok'}`;
        const sentData = around.has('roomNested') ? JSON.stringify(data) : data;
        (errCode ? reject : resolve)({ errCode, errMsg, data: sentData });
      });
    });
  }

  private async answer(name: string, request: RoomRequest): Promise<RoomAnswer> {
    const { has, ask } = this.around;
    if (has('roomLeftOver') && !this.hasAsked) await ask('createRoom', { maxMemberNum: 2 });
    this.hasAsked = true;
    if (name === 'joinRoom' && has('roomFull')) return { errCode: 4006 };
    if (name === 'broadcastInRoom' && !this.isSeated) return { errCode: 4005 };
    const answer = await ask(name, request);
    if (answer.errCode === 0 && /create|join|reconnect|Leave/.test(name)) {
      this.isSeated = !name.includes('Leave');
      this.accessInfo = this.isSeated ? (Object(answer.data).accessInfo ?? request.accessInfo) : '';
    }
    return answer;
  }

  private countBroadcast(): void {
    const now = this.around.now();
    this.sentAt = [...this.sentAt.filter((at) => now - at < 1000), now];
    if (this.sentAt.length > MOST_A_SECOND) this.around.problem(`More than ${MOST_A_SECOND} broadcasts in a second`);
  }
}
