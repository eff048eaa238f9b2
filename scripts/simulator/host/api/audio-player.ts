import { lengthOfSound } from './audio-length';
import { type AudioSystem, membersNamed, Outlet, sealed, Voice } from './audio-voice';

const EVENTS = ['Canplay', 'Play', 'Pause', 'Stop', 'Ended', 'TimeUpdate', 'Error'] as const;
const SLOWEST_RATE = 0.5;
const FASTEST_RATE = 2;
/** A phone is reported to give a length of 0 for a while after `onCanplay`. */
const LENGTH_LATE_SECONDS = 0.03;
const FILE_ERROR = 10_003;

type Listener = (result?: object) => void;

export function createInnerAudioContext(system: AudioSystem, mixes: () => boolean): object {
  const { host } = system;
  const outlet = new Outlet(system, mixes);
  const voice = new Voice(outlet);
  const listeners: [string, Listener][] = [];
  let src = '';
  let loadedAt = 0;
  let isPaused = true;
  /** Undefined until it has begun, and after it is stopped. */
  let offset: number | undefined;
  let countedAt = 0;
  const file = (): Uint8Array | undefined => (src.endsWith('.ogg') ? undefined : host.files[src]);
  const length = (): number => lengthOfSound(file() ?? new Uint8Array());

  function tell(event: (typeof EVENTS)[number], result?: object): void {
    for (const [call, listener] of listeners)
      if (call === `on${event}`) host.guard(() => outlet.isClosed || listener(result));
  }

  const tellSoon: typeof tell = (event, result) => void host.clock.after(0, () => tell(event, result));

  function update(): void {
    if (isPaused || offset === undefined) return;
    const { loop, volume: gain, playbackRate: rate } = player;
    if (!(rate >= SLOWEST_RATE && rate <= FASTEST_RATE && gain >= 0 && gain <= 1))
      host.problem(`InnerAudio cannot play at the rate ${rate} and the volume ${gain}`);
    offset += (system.seconds - countedAt) * rate;
    countedAt = system.seconds;
    if (loop) offset %= length();
    if (offset < length()) {
      voice.sound({ path: src, rate, loop, gain, offset, loopStart: 0, loopEnd: 0, startsAt: countedAt });
      return;
    }
    voice.runOut();
    isPaused = true;
    offset = undefined;
    tellSoon('Ended');
  }

  function halt(): void {
    update();
    isPaused = true;
    voice.silence();
  }

  function pause(): void {
    if (isPaused) return;
    halt();
    tell('Pause');
  }

  function onFrame(): void {
    update();
    if (!isPaused) tell('TimeUpdate');
  }

  const player = {
    ...membersNamed(
      EVENTS.map((name) => `on${name}`),
      (call) => (listener: Listener) => listeners.push([call, listener]),
    ),
    startTime: 0,
    loop: false,
    volume: 1,
    playbackRate: 1,
    get src(): string {
      return src;
    },
    set src(path: string) {
      halt();
      offset = undefined;
      src = path;
      loadedAt = system.seconds;
      if (file()) tellSoon('Canplay');
      else tellSoon('Error', { errMsg: 'the file is missing or in an unknown format', errCode: FILE_ERROR });
    },
    get duration(): number {
      return system.seconds < loadedAt + LENGTH_LATE_SECONDS ? 0 : length();
    },
    get currentTime(): number {
      update();
      return offset ?? 0;
    },
    get paused(): boolean {
      // On a phone this is a blocking native call.
      host.call('InnerAudioContext.paused');
      return isPaused;
    },
    play(): void {
      outlet.use('play');
      if (!file()) host.problem(`There is no sound "${src}"`);
      if (!isPaused || !file()) return;
      isPaused = false;
      offset ??= player.startTime;
      countedAt = system.seconds;
      update();
      tellSoon('Play');
    },
    pause,
    seek(seconds: number): void {
      update();
      voice.silence();
      offset = seconds;
      update();
    },
    stop(): void {
      outlet.use('stop');
      halt();
      offset = undefined;
      tellSoon('Stop');
    },
    destroy(): void {
      halt();
      system.pausers.delete(pause);
      system.watchers.delete(onFrame);
      outlet.close();
    },
  };
  system.pausers.add(pause);
  system.watchers.add(onFrame);
  return sealed(player, ['loop', 'volume', 'playbackRate'], (write) => {
    update();
    write();
    update();
  });
}
