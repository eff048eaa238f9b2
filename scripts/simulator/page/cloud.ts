import type { CloudUser } from '../protocol';
import { RoomService } from '../room-service';

/** WeChat's cloud storage and rooms, shared by the page's phones, whose players are all friends. */
export class Cloud {
  readonly rooms = new RoomService();
  others: CloudUser[] = [];
  readonly players = new Map<string, CloudUser>();
  /** By player. A player with none is shown by id. */
  readonly nicknames = new Map<string, string>();

  read(player: string, whose: 'mine' | 'friends' | 'group'): CloudUser[] {
    if (whose === 'mine') return [this.user(player)];
    const players = [...this.players.values()].filter((user) => user.KVDataList.length > 0);
    // The group is the players and every other made-up friend.
    return [...players, ...this.others.filter((_, index) => whose === 'friends' || index % 2 === 0)];
  }

  write(player: string, pairs: CloudUser['KVDataList']): void {
    const user = this.user(player);
    const kept = user.KVDataList.filter(({ key }) => !pairs.some((pair) => pair.key === key));
    this.players.set(player, { ...user, KVDataList: [...kept, ...pairs] });
  }

  private user(player: string): CloudUser {
    const avatarUrl = `avatar://${player.charCodeAt(player.length - 1)}`;
    const nickname = this.nicknames.get(player) ?? player;
    return this.players.get(player) ?? { openid: `id-${player}`, nickname, avatarUrl, KVDataList: [] };
  }
}
