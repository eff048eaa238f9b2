import { OSCILLATOR, OSCILLATOR_HZ } from '../../protocol';
import { lengthOfSound } from './audio-length';
import { type AudioSystem, membersNamed, Outlet, sealed, Voice } from './audio-voice';

const FASTEST_RATE = 2;
const SAMPLE_RATE = 44_100;
/** The documented nodes that change a sound, and their parameters. Here each passes it on as it is. */
const EFFECTS: Record<string, string[]> = {
  createAnalyser: [],
  createBiquadFilter: ['frequency', 'detune', 'Q', 'gain'],
  createChannelMerger: [],
  createChannelSplitter: [],
  createDelay: ['delayTime'],
  createDynamicsCompressor: ['threshold', 'knee', 'ratio', 'attack', 'release'],
  createIIRFilter: [],
  createPanner: [],
  createWaveShaper: [],
};

interface Param {
  value: number;
}

interface Wiring {
  readonly outputs: Set<object>;
  readonly gain: Param | undefined;
}

/** The files behind decoded buffers. A buffer that the game filled itself has none, and is not heard here. */
const paths = new WeakMap<object, string>();

function createBuffer(numberOfChannels: number, length: number, sampleRate: number): { duration: number } {
  const channels: Float32Array[] = [];
  const getChannelData = (index: number): Float32Array => (channels[index] ??= new Float32Array(length));
  return Object.freeze({ numberOfChannels, length, sampleRate, duration: length / sampleRate, getChannelData });
}

/** WebAudio as WeChat documents it: a parameter has only a value, and a node has no `context`. */
export function createWebAudioContext(system: AudioSystem): object {
  const { host } = system;
  const { wx, clock, files } = host;
  const outlet = new Outlet(system, () => !wx.has('exclusiveWebAudio'));
  const destination = Object.freeze({});
  const wirings = new WeakMap<object, Wiring>();
  /** For each source that has started and not ended, the way to bring it up to date. */
  const playing = new Set<() => void>();
  /** The time at which its clock read 0, and at which that stopped, if it has. */
  let zero = system.seconds;
  let suspendedAt: number | undefined;
  const now = (): number => (suspendedAt ?? system.seconds) - zero;

  function update(): void {
    for (const updateSource of playing) updateSource();
  }

  function change(write: () => void): void {
    update();
    write();
    update();
  }

  const param = (value: number): Param => sealed({ value }, ['value'], change);
  const suspend = (): void => change(() => (suspendedAt ??= system.seconds));

  /** How loudly a node reaches the loudspeaker, if it does. */
  function gainFrom(node: object, passed: object[] = []): number | undefined {
    if (node === destination) return 1;
    const wiring = wirings.get(node);
    if (!wiring || passed.includes(node)) return undefined;
    const gains = [...wiring.outputs]
      .map((output) => gainFrom(output, [...passed, node]))
      .filter((gain) => gain !== undefined);
    return gains.length > 0 ? gains.reduce((sum, gain) => sum + gain) * (wiring.gain?.value ?? 1) : undefined;
  }

  function createNode<Members extends object>(call: string, members: Members, gain?: Param): Members {
    outlet.use(call);
    const outputs = new Set<object>();
    const node = Object.assign(members, {
      connect(target: object): void {
        outlet.use('connect');
        if (target !== destination && !wirings.has(target) && !('value' in target))
          throw new TypeError('connect takes a node or a parameter of the same context');
        change(() => outputs.add(target));
      },
      disconnect(): void {
        outlet.use('disconnect');
        change(() => outputs.clear());
      },
    });
    wirings.set(node, { outputs, gain });
    return node;
  }

  function createSource(isTone: boolean): object {
    const voice = new Voice(outlet);
    const pitch = param(isTone ? OSCILLATOR_HZ : 1);
    const rate = (): number => pitch.value / (isTone ? OSCILLATOR_HZ : 1);
    let startsAt: number | undefined;
    let stopsAt = Number.POSITIVE_INFINITY;
    let countedAt = 0;
    let offset = 0;
    const source = createNode(isTone ? 'createOscillator' : 'createBufferSource', {
      ...(isTone ? { frequency: pitch, type: 'sine' } : { playbackRate: pitch }),
      buffer: null as { duration: number } | null,
      loop: isTone,
      loopStart: 0,
      loopEnd: 0,
      onended: null as (() => void) | null,
      start(when = 0, from = 0, duration: number = Number.POSITIVE_INFINITY): void {
        outlet.use('start');
        if (startsAt !== undefined) throw new Error('start was called twice');
        startsAt = countedAt = Math.max(when, now());
        stopsAt = startsAt + duration;
        offset = from;
        playing.add(updateSource);
        updateSource();
      },
      stop(when = 0): void {
        outlet.use('stop');
        if (startsAt === undefined) throw new Error('stop was called before start');
        change(() => (stopsAt = when));
      },
    });

    function updateSource(): void {
      const { buffer, loop, loopStart, loopEnd } = source;
      if (!isTone && !(rate() > 0 && rate() <= FASTEST_RATE))
        host.problem(`WebAudio cannot play at the rate ${rate()}`);
      offset += Math.max(0, now() - countedAt) * rate();
      countedAt = Math.max(countedAt, now());
      const length = buffer?.duration ?? 0;
      const end = loopEnd || length;
      if (loop && offset >= end) offset = loopStart + ((offset - loopStart) % (end - loopStart) || 0);
      const isStopped = now() >= stopsAt;
      if (isStopped || (!loop && offset >= length)) {
        if (isStopped) voice.silence();
        else voice.runOut();
        playing.delete(updateSource);
        clock.after(0, () => outlet.isClosed || source.onended?.());
        return;
      }
      const path = isTone ? OSCILLATOR : buffer && paths.get(buffer);
      const gain = gainFrom(source);
      const begins = Math.max(system.seconds, zero + (startsAt ?? 0));
      if (!path || gain === undefined || suspendedAt !== undefined) voice.silence();
      else voice.sound({ path, rate: rate(), loop, gain, offset, loopStart, loopEnd, startsAt: begins });
    }
    return sealed(source, ['loop'], change);
  }

  function createEffect(call: string): object {
    const members = membersNamed(EFFECTS[call] ?? [], () => param(0));
    const extras = { createBiquadFilter: { type: 'lowpass' }, createPanner: { panningModel: '', setPosition() {} } };
    return Object.seal(createNode(call, { ...members, ...extras[call as keyof typeof extras] }));
  }

  system.pausers.add(suspend);
  system.watchers.add(update);
  return Object.seal({
    ...membersNamed(Object.keys(EFFECTS), (call) => () => createEffect(call)),
    get state(): string {
      outlet.use('state');
      return suspendedAt === undefined ? 'running' : 'suspended';
    },
    get currentTime(): number {
      return now();
    },
    sampleRate: SAMPLE_RATE,
    destination,
    async resume(): Promise<void> {
      outlet.use('resume');
      zero += system.seconds - (suspendedAt ?? system.seconds);
      suspendedAt = undefined;
      update();
    },
    async suspend(): Promise<void> {
      outlet.use('suspend');
      suspend();
    },
    async close(): Promise<void> {
      outlet.use('close');
      suspend();
      system.pausers.delete(suspend);
      system.watchers.delete(update);
      outlet.close();
    },
    createBuffer,
    createBufferSource: (): object => createSource(false),
    createOscillator: (): object => createSource(true),
    createGain(): object {
      const gain = param(1);
      return Object.seal(createNode('createGain', { gain }, gain));
    },
    decodeAudioData(data: ArrayBuffer, success: (buffer: object) => void, fail: (error: Error) => void): void {
      outlet.use('decodeAudioData');
      const bytes = new Uint8Array(data);
      const isSame = (file: Uint8Array): boolean =>
        file.length === bytes.length && file.every((byte, at) => byte === bytes[at]);
      const [path = ''] = Object.entries(files).find(([, file]) => isSame(file)) ?? [];
      if (wx.has('oneSoundSilent') && path.includes('owlcall')) return;
      const isRefused = path.endsWith('.ogg') || (wx.has('mp3Undecodable') && path.endsWith('.mp3'));
      clock.track(isRefused ? Promise.reject(new Error('decodeAudioData:fail')) : host.page.decode(path)).then(
        () => {
          const buffer = createBuffer(1, Math.round(lengthOfSound(bytes) * SAMPLE_RATE), SAMPLE_RATE);
          paths.set(buffer, path);
          clock.after(0, () => success(buffer));
        },
        (error) => clock.after(0, () => fail(error)),
      );
    },
  });
}
