import { SOUND_FILES } from '../../.generated/assets';
import { Speaker } from '../../src/audio/speaker';
import { ask, attempt } from '../../src/platform/calls';
import type { CheckContext } from '../check';
import { judge, type Outcome, skip } from '../outcome';
import type { Words } from '../page';
import { SKIP } from '../person';
import { within } from '../time';

const LONGEST_DECODE_MS = 5000;
const CHIME_EVERY_MS = 900;
const ignore = (): void => undefined;

async function decode(context: WechatMinigame.WebAudioContext, filePath: string): Promise<void> {
  const file = await ask<{ data: string | ArrayBuffer }>((callbacks) =>
    wx.getFileSystemManager().readFile({ filePath, ...callbacks }),
  );
  if (!file.ok) throw file.failure;
  const buffer = await new Promise<WechatMinigame.AudioBuffer>((resolve, reject) => {
    Promise.resolve(context.decodeAudioData(file.value.data as ArrayBuffer, resolve, reject)).catch(ignore);
  });
  if (!buffer || buffer.length === 0) throw new Error('empty');
}

export async function soundsDecode(): Promise<Outcome> {
  const context = attempt(() => wx.createWebAudioContext());
  if (!context) return skip('no WebAudio: the game uses players');
  const sounds = Object.entries(SOUND_FILES);
  const failed: string[] = [];
  await Promise.all(
    sounds.map(([name, path]) => within(LONGEST_DECODE_MS, decode(context, path)).catch(() => failed.push(name))),
  );
  Promise.resolve(context.close()).catch(ignore);
  return judge(failed.length === 0, failed.length > 0 ? `not ${failed.sort().join(', ')}` : `all ${sounds.length}`);
}

/** Plays the music and a chime through the game's own speaker, for as long as something takes. */
async function withSound<T>(action: (speaker: Speaker) => Promise<T>): Promise<T> {
  const speaker = new Speaker();
  speaker.want({ sound: true, music: true });
  speaker.renew();
  const chimes = setInterval(() => speaker.play('point', 1), CHIME_EVERY_MS);
  try {
    return await action(speaker);
  } finally {
    clearInterval(chimes);
    speaker.sleep();
  }
}

export function soundHeard({ person }: CheckContext): Promise<Outcome> {
  const question: Words = [
    '关闭静音，调高音量。能听到音乐和重复的提示音，而且没有杂音吗？',
    'Unmute, and turn the volume up. Do you hear music and a repeating chime, with no clicks?',
  ];
  return withSound(async () => judge(await person.confirm(question)));
}

export function background({ person }: CheckContext): Promise<Outcome> {
  const errand: Words = ['切到别的应用，等十秒再回来。', 'Switch to another app, wait ten seconds, and come back.'];
  const question: Words = ['画面、音乐和提示音都回来了吗？', 'Are the picture, the music and the chime all back?'];
  return withSound(async (speaker) => {
    wx.onHide(() => speaker.sleep());
    if ((await person.sendAway(errand, { no: SKIP })) !== 'returned') return skip('');
    speaker.renew();
    return judge(await person.confirm(question));
  });
}

export async function ownMusic({ person }: CheckContext): Promise<Outcome> {
  const errand: Words = ['用别的应用播放音乐，再回来。', 'Start some music in another app, and come back.'];
  const question: Words = ['你自己的音乐还在播放吗？', 'Is your own music still playing?'];
  if ((await person.sendAway(errand, { no: SKIP })) !== 'returned') return skip('');
  return withSound(async () => judge(await person.confirm(question)));
}
