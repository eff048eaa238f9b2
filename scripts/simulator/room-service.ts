// WeChat's room service as we believe it to be, with no network: the simulator's page has one, and so do headless tests.

export interface RoomAnswer {
  readonly errCode: number;
  readonly data?: object;
}

export interface RoomRequest {
  readonly accessInfo?: string;
  readonly maxMemberNum?: number;
  readonly assignToMinPosNum?: boolean;
  readonly msg?: string;
}

interface Room {
  readonly size: number;
  /** The first is the host. */
  readonly members: string[];
  /** All who have ever come, in order, which gives each a `clientId`. */
  readonly comers: string[];
}

const BAD_REQUEST = { errCode: 4003 };
const NO_SUCH_ROOM = { errCode: 4002 };
const WRONG_STATE = { errCode: 4005 };
const FULL = { errCode: 4006 };
const DONE = { errCode: 0 };

export class RoomService {
  /** By player, while their game is running. */
  readonly listeners = new Map<string, (msg: string) => void>();
  readonly rooms = new Map<string, Room>();
  private made = 0;

  /** `destroyRoom` is no call of WeChat's, but what it may do when a host vanishes. */
  ask(
    player: string,
    name: string,
    { accessInfo = '', maxMemberNum = 0, assignToMinPosNum, msg }: RoomRequest,
  ): RoomAnswer {
    const [myToken = '', mine] = [...this.rooms].find(([, room]) => room.members.includes(player)) ?? [];
    const isHost = mine?.members[0] === player;
    if (name === 'getLastRoomInfo') return { ...DONE, data: mine ? { accessInfo: myToken } : {} };
    if (name === 'createRoom') return mine ? WRONG_STATE : this.create(player, maxMemberNum);
    if (name === 'joinRoom') return mine ? WRONG_STATE : this.join(player, accessInfo);
    if (!mine) return NO_SUCH_ROOM;
    if (name === 'reconnect') return accessInfo === myToken ? DONE : BAD_REQUEST;
    if (name === 'broadcastInRoom') {
      if (typeof msg !== 'string' || accessInfo !== myToken) return BAD_REQUEST;
      for (const member of mine.members) this.listeners.get(member)?.(msg);
      return DONE;
    }
    if (name === 'destroyRoom') {
      if (isHost) this.rooms.delete(myToken);
      return DONE;
    }
    if (accessInfo !== myToken || isHost !== (name === 'ownerLeaveRoom')) return BAD_REQUEST;
    mine.members.splice(mine.members.indexOf(player), 1);
    if (mine.members.length === 0 || (isHost && !assignToMinPosNum)) this.rooms.delete(myToken);
    return DONE;
  }

  private create(player: string, size: number): RoomAnswer {
    if (size < 2 || size > 10) return BAD_REQUEST;
    // Its alphabet is not documented, so this one has what would break a query.
    const accessInfo = `${++this.made}+/=&%_-.房${'Qx7'.repeat(40)}==`;
    this.rooms.set(accessInfo, { size, members: [player], comers: [player] });
    return { ...DONE, data: { accessInfo, clientId: 1 } };
  }

  private join(player: string, accessInfo: string): RoomAnswer {
    const { size = 0, members, comers = [] } = this.rooms.get(accessInfo) ?? {};
    if (!members) return NO_SUCH_ROOM;
    if (members.length >= size) return FULL;
    members.push(player);
    comers.push(player);
    return { ...DONE, data: { myPos: members.indexOf(player), clientId: comers.length } };
  }
}
