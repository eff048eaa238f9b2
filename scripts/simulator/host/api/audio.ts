import type { Sound } from '../../protocol';
import { type Host, note } from '../host';

/** Android plays no more at once. */
const MOST_CONTEXTS = 10;
const FASTEST_RATE = 2;
/** No sound lasts until this many more have started. */
const VOICES_REMEMBERED = 128;

interface Gain {
  readonly gain?: { value: number };
}

/** WebAudio and InnerAudio. The page makes the noise; this keeps the rules, and a log of what could be heard. */
export function addAudio(host: Host): void {
  const { wx, page, clock, counts, files } = host;
  const paths = new WeakMap<object, string>();
  const pausers = new Set<() => void>();
  /** Counts trips to the background. A context from before the last one may be dead. */
  let era = 0;
  let nextVoice = 0;
  /** WeChat ignores `mixWithOther` unless the sound goes to the earpiece. */
  let playersMix = false;
  const seconds = (): number => clock.now() / 1000;

  wx.async('setInnerAudioOption', ({ mixWithOther = true, speakerOn = true }) => {
    playersMix = mixWithOther && !speakerOn;
    return undefined;
  });

  function open(mixes: () => boolean): { play(voice: number, sound: Sound): void; close(): void } {
    const born = era;
    let isClosed = false;
    if (++counts.audioContexts > MOST_CONTEXTS) host.problem(`More than ${MOST_CONTEXTS} audio contexts are held`);
    return {
      play(voice: number, sound: Sound): void {
        if (!files[sound.path]) host.problem(`There is no sound "${sound.path}"`);
        if (host.isHidden || host.isMinimised) counts.unseenSounds++;
        if (isClosed || host.isHidden || (born !== era && wx.has('deadAudio'))) return;
        if (era > 0 && wx.has('audioStaysDead')) return;
        if (!mixes()) counts.exclusiveSounds++;
        note(host.sounds, sound);
        void page.play(voice, sound);
      },
      close(): void {
        if (!isClosed) counts.audioContexts--;
        isClosed = true;
      },
    };
  }

  wx.sync('getFileSystemManager', () => ({
    readFile({ filePath, success, fail }): void {
      const data = files[filePath]?.slice().buffer;
      if (data) paths.set(data, filePath);
      clock.after(0, () =>
        data ? success?.({ data, errMsg: 'readFile:ok' }) : fail?.({ errMsg: 'readFile:fail', errCode: 1300002 }),
      );
    },
  }));

  wx.sync('createWebAudioContext', () => {
    const context = open(() => !wx.has('exclusiveWebAudio'));
    const destination: Gain = {};
    const heard = new WeakSet([destination]);
    const voices: { voice: number; output: Gain }[] = [];
    /** The time at which its clock read 0, and at which that stopped, if it has. */
    let zero = seconds();
    let suspendedAt: number | undefined;
    let isClosed = false;
    const use = (call: string): void => {
      if (isClosed) host.problem(`${call} was called on a closed audio context`);
    };
    const stop = (through?: Gain): void => {
      for (const { voice, output } of voices) if (!through || output === through) void page.stop(voice);
    };
    const suspend = (): void => {
      suspendedAt ??= seconds();
      stop();
    };
    pausers.add(suspend);
    return {
      get state(): string {
        return suspendedAt === undefined ? 'running' : 'suspended';
      },
      get currentTime(): number {
        return (suspendedAt ?? seconds()) - zero;
      },
      destination,
      async resume(): Promise<void> {
        use('resume');
        zero += seconds() - (suspendedAt ?? seconds());
        suspendedAt = undefined;
      },
      async close(): Promise<void> {
        use('close');
        isClosed = true;
        suspend();
        pausers.delete(suspend);
        context.close();
      },
      createGain(): Gain {
        const node = {
          gain: { value: 1 },
          connect: (): unknown => heard.add(node),
          disconnect(): void {
            heard.delete(node);
            stop(node);
          },
        };
        return node;
      },
      decodeAudioData(data, success, fail): WechatMinigame.AudioBuffer {
        use('decodeAudioData');
        const buffer = {} as WechatMinigame.AudioBuffer;
        paths.set(buffer, paths.get(data) ?? '');
        const path = paths.get(data) ?? '';
        if (wx.has('oneSoundSilent') && path.includes('owlcall')) return undefined as never;
        const isRefused = wx.has('mp3Undecodable') && path.endsWith('.mp3');
        clock.track(isRefused ? Promise.reject(new Error('decodeAudioData:fail')) : page.decode(path)).then(
          () => clock.after(0, () => success(buffer)),
          (error) => clock.after(0, () => fail(error)),
        );
        return undefined as never;
      },
      createBufferSource(): WechatMinigame.BufferSourceNode {
        use('createBufferSource');
        let output: Gain = {};
        const source = {
          buffer: {},
          playbackRate: { value: 1 },
          connect(node: Gain): void {
            output = node;
          },
          disconnect: (): void => use('disconnect'),
          start(when = 0): void {
            const rate = source.playbackRate.value;
            if (!(rate > 0 && rate <= FASTEST_RATE)) host.problem(`WebAudio cannot play at the rate ${rate}`);
            if (!heard.has(output) || suspendedAt !== undefined) return;
            if (voices.push({ voice: nextVoice, output }) > VOICES_REMEMBERED) voices.shift();
            const askedAt = seconds();
            context.play(nextVoice++, {
              path: paths.get(source.buffer) ?? '',
              rate,
              loop: false,
              gain: output.gain?.value ?? 1,
              askedAt,
              startsAt: Math.max(askedAt, zero + when),
            });
          },
        };
        return source as unknown as WechatMinigame.BufferSourceNode;
      },
    };
  });

  wx.sync('createInnerAudioContext', () => {
    const context = open(() => playersMix);
    const voice = nextVoice++;
    let isPaused = true;
    let onPause: (() => void) | undefined;
    const player = {
      src: '',
      loop: false,
      playbackRate: 1,
      get paused(): boolean {
        // On a phone this is a blocking native call.
        host.call('InnerAudioContext.paused');
        return isPaused;
      },
      onPause(listener: (result: never) => void): void {
        onPause = listener as () => void;
      },
      onError: (): void => undefined,
      play(): void {
        isPaused = false;
        const { src: path, playbackRate: rate, loop } = player;
        const askedAt = seconds();
        context.play(voice, { path, rate, loop, gain: 1, askedAt, startsAt: askedAt });
      },
      stop(): void {
        isPaused = true;
        void page.stop(voice);
      },
      destroy(): void {
        player.stop();
        pausers.delete(pause);
        context.close();
      },
    };
    function pause(): void {
      if (!isPaused && onPause) host.guard(onPause);
      player.stop();
    }
    pausers.add(pause);
    return player;
  });

  const begin = wx.event('onAudioInterruptionBegin');
  const end = wx.event('onAudioInterruptionEnd');
  const silence = (): void => {
    era++;
    for (const pause of pausers) pause();
  };
  host.on('hide', silence);
  host.on('musicPaused', () => {
    for (const pause of pausers) pause();
  });
  host.on('callBegins', () => {
    silence();
    begin();
  });
  host.on('callEndsUntold', silence);
  host.on('callEnds', () => {
    // What was made during the call is no better than what came before it.
    silence();
    end();
  });
}
