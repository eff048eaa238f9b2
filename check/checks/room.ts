import { Lifecycle } from '../../src/platform/lifecycle';
import { Rooms } from '../../src/platform/rooms';
import { judge, type Outcome, skip } from '../outcome';
import { wait } from '../time';

const LOOK_EVERY_MS = 20;
/** Sends at a live race's own rate, for half of the time that a race waits for a silent player. */
const SEND_EVERY_MS = 260;
const MOST_SENDS = 12;

/** One phone's part in a live race, through the game's own way into the service. */
export class RoomProbe {
  private readonly rooms: Rooms;
  private readonly sentAt = new Map<unknown, number>();
  private sends = 0;
  private delay: number | undefined;
  /** Whether a room is being kept for the visit to another app. */
  private isHolding = false;
  private leftAt = 0;
  private lastVisit: Promise<Outcome> | undefined;

  /** Make it before the FencedGame: while that runs, `wx.on…` listeners get only the autopilot's events. */
  constructor() {
    const lifecycle = new Lifecycle();
    this.rooms = new Rooms(undefined, lifecycle);
    lifecycle.watchSight(() => {
      if (!lifecycle.isInSight) this.leftAt = Date.now();
      else if (this.isHolding) this.lastVisit = this.judgeReturn();
    });
  }

  /** If it passes, its last room is held until `afterVisit`. */
  async liveRoom(): Promise<Outcome> {
    const outcome = await this.tryRooms();
    this.isHolding = outcome.verdict === 'pass';
    if (!this.isHolding) this.rooms.leave();
    return outcome;
  }

  async afterVisit(): Promise<Outcome> {
    const outcome = (await this.lastVisit) ?? skip(this.isHolding ? 'no visit' : 'no room to hold');
    this.isHolding = false;
    this.rooms.leave();
    return outcome;
  }

  private async tryRooms(): Promise<Outcome> {
    const { rooms } = this;
    this.makeRoom();
    if (!(await this.opens()))
      return rooms.state === 'absent' ? skip('no service') : judge(false, `no room was made: ${rooms.state}`);
    const { token } = rooms;
    const first = await this.echo();
    if (first === undefined) return judge(false, 'no echo');
    rooms.rejoin();
    if (!(await this.opens())) return judge(false, `rejoining: ${rooms.state}`);
    const second = await this.echo();
    if (second === undefined) return judge(false, 'no echo after rejoining');
    // Only a player who has left one room can make another.
    this.makeRoom();
    if (!(await this.opens())) return judge(false, 'no new room after leaving');
    return judge(true, `echo ${first} ms, rejoined ${second} ms, token of ${token?.length}`);
  }

  private async judgeReturn(): Promise<Outcome> {
    const returnedAt = Date.now();
    const away = `away ${Math.round((returnedAt - this.leftAt) / 1000)} s`;
    if (!(await this.opens())) return judge(false, `${away}, then ${this.rooms.state}`);
    const back = `${away}, back in ${Date.now() - returnedAt} ms`;
    return (await this.echo()) === undefined ? judge(false, `${back}, no echo`) : judge(true, back);
  }

  private makeRoom(): void {
    this.rooms.enter(undefined, (message) => {
      const at = this.sentAt.get(message);
      if (at !== undefined) this.delay ??= Date.now() - at;
    });
  }

  private async opens(): Promise<boolean> {
    while (this.rooms.state === 'joining') await wait(LOOK_EVERY_MS);
    return this.rooms.state === 'open';
  }

  private async echo(): Promise<number | undefined> {
    this.sentAt.clear();
    this.delay = undefined;
    while (this.delay === undefined && this.sentAt.size < MOST_SENDS) {
      const message = `echo ${this.sends++}`;
      this.sentAt.set(message, Date.now());
      this.rooms.send(message);
      await wait(SEND_EVERY_MS);
    }
    return this.delay;
  }
}
