import { OSCILLATOR, type Stretch } from '../../protocol';
import { type Host, note } from '../host';

/** Android plays no more at once. */
const MOST_CONTEXTS = 10;

type Settings = Omit<Stretch, 'askedAt' | 'endedAt'>;
const AUDIBLE_SETTINGS = ['path', 'rate', 'loop', 'gain'] as const;

/** What all of one phone's audio contexts share. */
export class AudioSystem {
  /** How the system stops each context. */
  readonly pausers = new Set<() => void>();
  /** Each is called before every frame, to notice the sounds that have ended. */
  readonly watchers = new Set<() => void>();
  /** Counts trips to the background. A context from before the last one may be dead. */
  era = 0;
  nextVoice = 0;

  constructor(readonly host: Host) {}

  get seconds(): number {
    return this.host.clock.now() / 1000;
  }
}

/** One audio context's way to the loudspeaker. */
export class Outlet {
  isClosed = false;
  private readonly born: number;

  constructor(
    readonly system: AudioSystem,
    private readonly mixes: () => boolean,
  ) {
    const { host } = system;
    this.born = system.era;
    if (++host.counts.audioContexts > MOST_CONTEXTS) host.problem(`More than ${MOST_CONTEXTS} audio contexts are held`);
  }

  play(voice: number, sound: Stretch): void {
    const { host, era } = this.system;
    if (sound.path !== OSCILLATOR && !host.files[sound.path]) host.problem(`There is no sound "${sound.path}"`);
    if (host.isHidden || host.isMinimised) host.counts.unseenSounds++;
    if (this.isClosed || host.isHidden || (this.born !== era && host.wx.has('deadAudio'))) return;
    if (era > 0 && host.wx.has('audioStaysDead')) return;
    if (!this.mixes()) host.counts.exclusiveSounds++;
    note(host.sounds, sound);
    void host.page.play(voice, sound);
  }

  use(call: string): void {
    if (this.isClosed) this.system.host.problem(`${call} was called on a closed audio context`);
  }

  close(): void {
    if (!this.isClosed) this.system.host.counts.audioContexts--;
    this.isClosed = true;
  }
}

/** One sound. Each change to how it is heard ends an entry in the log, and begins another. */
export class Voice {
  private readonly id: number;
  private stretch: Stretch | undefined;

  constructor(private readonly outlet: Outlet) {
    this.id = outlet.system.nextVoice++;
  }

  sound(settings: Settings): void {
    const { stretch } = this;
    if (stretch && AUDIBLE_SETTINGS.every((name) => stretch[name] === settings[name])) return;
    this.silence();
    this.stretch = { ...settings, askedAt: this.outlet.system.seconds };
    this.outlet.play(this.id, this.stretch);
  }

  silence(): void {
    if (this.stretch) void this.outlet.system.host.page.stop(this.id);
    this.runOut();
  }

  /** The page is left to finish it, as its clock is a little behind. */
  runOut(): void {
    if (this.stretch) this.stretch.endedAt = this.outlet.system.seconds;
    this.stretch = undefined;
  }
}

/** Seals `object`, as a host may, and calls `around` with each write to the named properties. */
export function sealed<T extends object>(object: T, names: (keyof T)[], around: (write: () => void) => void): T {
  for (const name of names) {
    let value = object[name];
    Object.defineProperty(object, name, { get: () => value, set: (next) => around(() => (value = next)) });
  }
  return Object.seal(object);
}

/** A phone's realm has no `Object.fromEntries`. */
export const membersNamed = (names: string[], make: (name: string) => unknown): object =>
  Object.assign({}, ...names.map((name) => ({ [name]: make(name) })));
