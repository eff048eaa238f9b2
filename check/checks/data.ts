import { SHARE_PICTURE } from '../../.generated/assets';
import { hostStorage } from '../../src/platform/storage';
import type { CheckContext } from '../check';
import { goldens } from '../goldens';
import { judge, type Outcome, skip } from '../outcome';
import type { Words } from '../page';
import { SKIP } from '../person';
import { nextFrame } from '../time';
import { trace } from '../trace';

const STORAGE_KEY = 'phone-check-probe';
export const CARD_KEY = 'check';
const UNTAPPED_KEY = 'untapped';
const QUERY_LENGTH = 512;
/** The characters of real links, as many as the longest has. */
const CARD_VALUE = goldens
  .map(({ recording }) => recording)
  .join('')
  .slice(0, QUERY_LENGTH - `${CARD_KEY}=`.length);

export function storage(): Outcome {
  const value = { at: Date.now(), text: '点点鸟 🐦', runs: goldens.map(({ recording }) => recording) };
  hostStorage.write(STORAGE_KEY, value);
  const { at, text, runs } = Object(hostStorage.read(STORAGE_KEY));
  hostStorage.write(STORAGE_KEY, '');
  const json = JSON.stringify(value);
  return judge(JSON.stringify({ at, text, runs }) === json, `${json.length} characters`);
}

export async function replays(): Promise<Outcome> {
  let exact = 0;
  for (const { recording, expected } of goldens) {
    await nextFrame();
    if (trace(recording) === expected) exact++;
  }
  return judge(exact === goldens.length, `${exact} of ${goldens.length} exact`);
}

export async function longCard({ person }: CheckContext): Promise<Outcome> {
  const errand: Words = [
    '把卡片发给“文件传输助手”，然后到聊天里点开它。',
    'Send the card to File Transfer, then go to that chat and tap it.',
  ];
  let wasSent = false;
  while (person.query[CARD_KEY] === undefined) {
    const answer = await person.sendAway(errand, {
      yes: wasSent ? ['再发一次', 'Send again'] : ['发送', 'Send'],
      no: wasSent ? ['点了没用', 'It did nothing'] : SKIP,
    });
    if (answer === false) return wasSent ? judge(false, 'no query came back') : skip('');
    if (answer !== true) continue;
    wx.shareAppMessage({ title: '真机检查 Phone check', query: `${CARD_KEY}=${CARD_VALUE}`, imageUrl: SHARE_PICTURE });
    wasSent = true;
  }
  const value = person.query[CARD_KEY];
  return judge(value === CARD_VALUE, `${`${CARD_KEY}=${value}`.length} of ${QUERY_LENGTH} characters`);
}

/** Android is reported to repeat the launch's scene and query on return from sharing, as if its card were tapped again. */
export async function queryAfterSharing({ person }: CheckContext): Promise<Outcome> {
  const { launch, scene: sceneBefore } = person;
  const hasQuery = (query: object | undefined): boolean => Object.keys(query ?? {}).length > 0;
  // After a launch with no query only the scene can show a repeat, and only once a card has changed it.
  if (!hasQuery(launch?.query) && sceneBefore === launch?.scene) return skip('nothing to repeat');
  const errand: Words = [
    '再发一张卡片，然后直接回来，不要点它。',
    'Send one more card, and come straight back without tapping it.',
  ];
  for (let wasSent = false; ; ) {
    const answer = await person.sendAway(errand, { yes: ['发送', 'Send'], no: SKIP });
    if (answer === false) return skip(wasSent ? 'no return was reported' : '');
    if (answer === 'returned' && wasSent) break;
    if (answer !== true) continue;
    wx.shareAppMessage({ title: '真机检查 Phone check', query: `${UNTAPPED_KEY}=1`, imageUrl: SHARE_PICTURE });
    wasSent = true;
  }
  const { query, scene } = person;
  if (UNTAPPED_KEY in query) return skip('the card was tapped');
  const isRepeat = hasQuery(query) || (scene === launch?.scene && scene !== sceneBefore);
  const scenes = `scenes ${launch?.scene}, ${sceneBefore}, ${scene}`;
  return judge(!isRepeat, `${scenes}, ${hasQuery(query) ? 'the query came again' : 'no query'}`);
}
