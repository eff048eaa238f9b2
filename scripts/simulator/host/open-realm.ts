// The entry of the worker that the open data context runs in: its own globals, its own files, and a much smaller `wx`.
import type { CloudUser, Launch } from '../protocol';
import { connect, type Remote } from '../rpc';
import { fetchAvatar } from './avatars';
import { describeError } from './host';
import { natives } from './natives';
import type { CloudAnswer, CloudServices, OpenCommands, OpenFrame, OpenFrameResult } from './open-protocol';
import { createImage } from './pictures';
import { awaitPort, installGlobals, loadModules } from './sandbox';
import { Sketcher } from './sketch';
import { VirtualClock } from './virtual-clock';
import { Refused, type Reporter, WxBuilder } from './wx-builder';

const MOST_BYTES_A_PAIR = 1024;

const calls: string[] = [];
const problems: string[] = [];
const reporter: Reporter = {
  call: (name) => calls.push(name),
  problem: (text) => problems.push(text),
  guard(action: () => void): void {
    try {
      action();
    } catch (error) {
      problems.push(`Uncaught: ${describeError(error)}`);
    }
  },
};
const clock = new VirtualClock(0, reporter.guard);
const wx = new WxBuilder(clock, reporter, {});
const deliver = wx.event('onMessage');
let text: string[] = [];
const canvas = new Sketcher((name, args) => {
  if (name === 'clearRect' && args[1] === 0) text = [];
  if (name === 'fillText') text.push(String(args[0]));
});

function addCanvas(): void {
  const shared = { getContext: (kind: string): object | null => (kind === '2d' ? canvas.context : null) };
  for (const side of ['width', 'height'] as const) {
    Object.defineProperty(shared, side, {
      get: () => canvas[side],
      set: () => problems.push('Only the game can size the shared canvas'),
    });
  }
  wx.sync('getSharedCanvas', () => shared);
  wx.sync('createImage', () => createImage(clock, fetchAvatar));
}

function addCloud(cloud: Remote<CloudServices>): void {
  async function usersOf(asked: Promise<CloudAnswer>): Promise<CloudUser[]> {
    const answer = await clock.track(asked);
    if ('refusal' in answer) throw new Refused(answer.refusal, answer.errno);
    return answer.users;
  }
  async function read(whose: 'mine' | 'friends' | 'group', keyList: string[] = []): Promise<CloudUser[]> {
    if (wx.has('cloudReadFails')) throw new Refused('network error');
    const users = await usersOf(cloud.read(whose));
    // A friend's list may be anything at all.
    return users.map((user) =>
      Array.isArray(user?.KVDataList)
        ? { ...user, KVDataList: user.KVDataList.filter((pair) => !pair || keyList.includes(pair.key)) }
        : user,
    );
  }

  wx.async('getUserCloudStorage', async ({ keyList }) => ({
    KVDataList: (await read('mine', keyList))[0]?.KVDataList,
  }));
  wx.async('getFriendCloudStorage', async ({ keyList }) => ({ data: await read('friends', keyList) }));
  wx.async('getGroupCloudStorage', async ({ keyList, shareTicket }) => {
    if (!shareTicket) throw new Refused('invalid shareTicket');
    return { data: await read('group', keyList) };
  });
  // The typings do not have this side's form of the call.
  wx.async(
    'getUserInfo',
    async () =>
      ({
        data: (await read('mine')).map((me) => ({ openId: me.openid, nickName: me.nickname, avatarUrl: me.avatarUrl })),
      }) as object,
  );
  wx.async('setUserCloudStorage', async ({ KVDataList }) => {
    for (const { key, value } of KVDataList) {
      if (typeof value !== 'string' || new natives.TextEncoder().encode(key + value).length > MOST_BYTES_A_PAIR) {
        throw new Error(`the value of "${key}" must be a string of at most ${MOST_BYTES_A_PAIR} bytes with its key`);
      }
    }
    if (wx.has('cloudWriteFails')) throw new Refused('network error');
    await usersOf(cloud.write(KVDataList));
    return undefined;
  });
}

async function launch({ device }: Launch, files: Record<string, Uint8Array>, entry: string): Promise<void> {
  const require = await loadModules(files, device, true);
  installGlobals({ ...clock.globals(), wx: wx.build() }, device);
  reporter.guard(() => require(entry));
}

async function frame({ time, epoch, troubles, size, messages }: OpenFrame): Promise<OpenFrameResult> {
  clock.epoch = epoch;
  wx.troubles = troubles;
  if (size) canvas.resize(size);
  await clock.advance(time - clock.time);
  const start = natives.now();
  for (const message of messages) deliver(message as never);
  clock.runFrame(undefined);
  const scriptMs = natives.now() - start;
  return { sketch: canvas.take(), text, scriptMs, calls: calls.splice(0), problems: problems.splice(0) };
}

addCanvas();
awaitPort(
  (port) => addCloud(connect<CloudServices, OpenCommands>(port, { launch, frame })),
  (error) => problems.push(`Uncaught: ${describeError(error)}`),
);
