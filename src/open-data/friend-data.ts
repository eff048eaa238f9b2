import { type Board, type CloudScore, cloudKey } from '../formats/rank-record';
import { askInTime, type Refusal, refusalOf } from '../platform/calls';
import { MODES } from '../rules/modes';
import { type Person, type Row, rankPeople } from './ranks';

const FRESH_MS = 30_000;
/** The player's identity only helps to find their row, and HarmonyOS may never answer, so the timeout is short. */
const IDENTITY_MS = 2000;
const keyList = MODES.map(cloudKey);

type Fields = Record<string, unknown>;
type Loaded = Person[] | Refusal;

const listOf = (value: unknown): Fields[] =>
  Array.isArray(value) ? value.filter((item) => item && typeof item === 'object') : [];
const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');

export const valuesByKey = (list: unknown): Map<unknown, unknown> =>
  new Map(listOf(list).map(({ key, value }) => [key, value]));

/** The cast is needed because the typings describe only the main context's `getUserInfo`. */
async function askWhoIAm(): Promise<Fields> {
  const answer = await askInTime<{ data: unknown }>(
    (callbacks) =>
      wx.getUserInfo({ openIdList: ['selfOpenId'], ...callbacks } as unknown as WechatMinigame.GetUserInfoOption),
    IDENTITY_MS,
  );
  return (answer.ok && listOf(answer.value.data)[0]) || {};
}

/** A person's cloud values as one string. They include timestamps, so two people's almost never match. */
function signatureOf(list: unknown): string {
  const values = valuesByKey(list);
  return keyList.map((key) => textOf(values.get(key))).join('');
}

async function loadPeople(shareTicket: string | undefined): Promise<Loaded> {
  const [answer, me, own] = await Promise.all([
    askInTime<{ data: unknown }>((callbacks) =>
      shareTicket
        ? wx.getGroupCloudStorage({ shareTicket, keyList, ...callbacks })
        : wx.getFriendCloudStorage({ keyList, ...callbacks }),
    ),
    askWhoIAm(),
    askInTime<{ KVDataList: unknown }>((callbacks) => wx.getUserCloudStorage({ keyList, ...callbacks })),
  ]);
  if (!answer.ok) return refusalOf(answer.failure);

  // WeChat's guide says `openId` and `nickName`, and its reference `openid` and `nickname`. Both are accepted.
  const rows = listOf(answer.value.data).map((row): Fields => ({ openid: row.openId, nickname: row.nickName, ...row }));
  const KVDataList = own.ok ? own.value.KVDataList : [];
  const signature = signatureOf(KVDataList);
  // The player's id may be refused, or come back as 'selfOpenId'. Then match by cloud values, or by name and avatar.
  let mine =
    rows.find((row) => me.openId && row.openid === me.openId) ??
    rows.find((row) => signature && signatureOf(row.KVDataList) === signature) ??
    rows.find((row) => me.nickName && row.nickname === me.nickName && row.avatarUrl === me.avatarUrl);
  if (!mine) {
    // A player with nothing in the cloud yet is not in the list.
    mine = { nickname: me.nickName, avatarUrl: me.avatarUrl, KVDataList };
    rows.push(mine);
  }
  return rows.map((row) => ({
    name: textOf(row.nickname),
    avatarUrl: textOf(row.avatarUrl),
    isMe: row === mine,
    values: valuesByKey(row.KVDataList),
  }));
}

/** Friends' and groups' scores, cached for `FRESH_MS`. None of the data is trusted. */
export class FriendData {
  /** The player's latest scores, which the cloud may not show yet. */
  ownScores: readonly CloudScore[] = [];
  private cached: { shareTicket: string | undefined; time: number; people: Promise<Loaded> } | undefined;

  async rows(board: Board, shareTicket?: string): Promise<Row[] | Refusal> {
    let { cached } = this;
    if (!cached || cached.shareTicket !== shareTicket || Math.abs(Date.now() - cached.time) > FRESH_MS) {
      cached = this.cached = { shareTicket, time: Date.now(), people: loadPeople(shareTicket) };
    }
    const people = await cached.people;
    if (typeof people !== 'string') return rankPeople(people, board, this.ownScores);
    if (this.cached === cached) this.forget();
    return people;
  }

  forget(): void {
    this.cached = undefined;
  }
}
