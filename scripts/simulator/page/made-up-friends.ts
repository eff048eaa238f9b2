import { chinaDay, weekOf } from '../../../src/formats/calendar';
import { seededRandom } from '../../lib/random';
import type { CloudUser } from '../protocol';
import { ENGLISH } from './words/english';

/** Made-up friends, who take the nicknames in turn. Their values follow docs/formats.md. */
export function madeUpFriends(
  count: number,
  now: number,
  nicknames: readonly string[] = ENGLISH.friendNames.map(ENGLISH.madeUp),
): CloudUser[] {
  const random = seededRandom(7);
  const day = chinaDay(now);
  const week = weekOf(day);
  return Array.from({ length: count }, (_, index) => {
    const pair = (key: string, period: number, highest: number): CloudUser['KVDataList'][number] => {
      const score = 1 + Math.floor(highest * random() ** 2);
      const periods = { [period]: Math.ceil(score * (0.5 + random() / 2)) };
      return { key, value: JSON.stringify({ wxgame: { score, update_time: Math.floor(now / 1000) }, periods }) };
    };
    return {
      openid: `made-up-${index}`,
      nickname: nicknames[index % nicknames.length] ?? '',
      avatarUrl: index % 7 === 5 ? 'avatar://broken' : `avatar://${index}`,
      KVDataList: [pair('classic', week, 60), pair('seasons', week, 120), pair('daily', day, 90)],
    };
  });
}
