import { afterEach, expect, test, vi } from 'vitest';
import { BufferVoices } from '../../src/platform/buffer-voices';

afterEach(() => vi.unstubAllGlobals());

const settle = () => new Promise((resolve) => setTimeout(resolve));

/** WebAudio that notes any use after `close`, and whose files are read when the test says so. */
function fakeHost() {
  const host = { reads: [], sources: [], afterClose: [], isClosed: false };
  const use = (name) => host.isClosed && host.afterClose.push(name);
  const context = {
    state: 'running',
    close: () => (host.isClosed = true),
    decodeAudioData: (_, success) => use('decode') || success({}),
    createBufferSource() {
      const source = {
        connect: () => (source.isConnected = true),
        disconnect: () => (source.isConnected = use('disconnect')),
        start() {},
      };
      host.sources.push(source);
      return source;
    },
  };
  vi.stubGlobal('wx', {
    createWebAudioContext: () => context,
    getFileSystemManager: () => ({ readFile: ({ success }) => host.reads.push(success) }),
  });
  const finishReads = () => Promise.all([...host.reads.map((success) => success({ data: '' })), settle()]);
  return Object.assign(host, { finishReads, voices: new BufferVoices() });
}

test('a file that is read after the context was closed is not decoded', async () => {
  const { voices, finishReads, afterClose, reads } = fakeHost();
  voices.close();
  await finishReads();
  expect([reads.length > 0, afterClose]).toEqual([true, []]);
});

test('a sound is disconnected when it ends, but not once the context is closed', async () => {
  const { voices, finishReads, sources, afterClose } = fakeHost();
  await finishReads();
  for (const name of ['flap', 'point']) voices.play(name, 1);
  sources[0].onended();
  expect(sources.map(({ isConnected }) => isConnected)).toEqual([false, true]);
  voices.close();
  sources[1].onended();
  expect(afterClose).toEqual([]);
});

test('sounds whose end is never reported do not stay connected for ever', async () => {
  const { voices, finishReads, sources } = fakeHost();
  await finishReads();
  for (let played = 0; played < 500; played++) voices.play('flap', 1);
  expect(sources.filter(({ isConnected }) => isConnected)).toHaveLength(64);
});
