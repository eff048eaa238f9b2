import { type Run, replay } from '../../../src/rules/run';
import { SEED_LIMIT } from '../../../src/rules/seeded-course';
import { DEVICES, type Device, type DeviceName, type Shape } from '../devices';
import type { HostShows } from '../page/bridge';
import type {
  Entrance,
  Happening,
  Launch,
  Memory,
  Quad,
  RealmCommands,
  Report,
  StepOptions,
  Troubles,
} from '../protocol';
import type { AskBridge } from './ask-bridge';
import { readScreen, type SeenSprite } from './sprites';

/** A Wednesday noon in China. */
export const TEST_DATE = Date.UTC(2026, 5, 17, 4);
/** Long enough for the first screen, and for the sounds that load after it. */
const LAUNCH_FRAMES = 15;
const FADE_FRAMES = 14;
/** From a crash until the result takes taps. */
export const RESULT_FRAMES = 56;

export interface PhoneOptions extends Troubles, Pick<Launch, 'paintsEveryFrame' | 'remoteFiles' | 'missingImages'> {
  readonly player?: string;
  readonly device?: DeviceName | Device;
  readonly language?: string;
  readonly query?: Record<string, string>;
  readonly entrance?: Entrance;
  readonly memory?: Memory;
  /** The value under the storage key `save`. */
  readonly save?: unknown;
  /** Whether both consent prompts were already accepted. */
  readonly hasConsented?: boolean;
  readonly date?: number;
  readonly launchFrames?: number;
  /** Makes the GPU do every upload at once, as a measure of time needs. */
  readonly isTimed?: boolean;
}

/** A simulated phone in a test's hands. It knows only what a player or the host could. */
export class TestPhone {
  readonly player: string;
  shape!: Shape;

  constructor(
    private readonly ask: AskBridge,
    private readonly options: PhoneOptions,
  ) {
    this.player = options.player ?? 'Player A';
  }

  async launch(options: PhoneOptions): Promise<void> {
    const {
      device: named = 'iphone',
      language = 'en',
      query = {},
      save,
      hasConsented,
      faults,
      missing,
      failing,
    } = options;
    const device = typeof named === 'string' ? DEVICES[named] : named;
    const storage: Memory['storage'] = save === undefined ? {} : { save: JSON.stringify(save) };
    const memory = options.memory ?? { storage, privacy: hasConsented, friends: hasConsented };
    const entrance = options.entrance ?? { scene: 1001, query };
    // A Buffer may be a view of far more bytes, which would all be sent.
    const remoteFiles = Object.entries(options.remoteFiles ?? {}).map(([url, bytes]) => [url, new Uint8Array(bytes)]);
    this.shape = await this.ask('start', this.player, {
      device,
      language,
      entrance,
      memory,
      faults,
      missing,
      failing,
      isTimed: options.isTimed,
      paintsEveryFrame: options.paintsEveryFrame,
      missingImages: options.missingImages,
      remoteFiles: Object.fromEntries(remoteFiles),
      steppedFrom: options.date ?? TEST_DATE,
    });
    await this.step(options.launchFrames ?? LAUNCH_FRAMES);
  }

  /** Kills the game with no warning, and launches it again on what it had stored. */
  async relaunch(changes: PhoneOptions = {}): Promise<void> {
    await this.launch({ ...this.options, memory: (await this.host()).memory, ...changes });
  }

  step(frames: number, options: StepOptions = {}): Promise<void> {
    return this.command('step', frames, options);
  }

  wait(ms: number): Promise<void> {
    return this.command('wait', ms);
  }

  async happen(...happenings: Happening[]): Promise<void> {
    for (const happening of happenings) {
      if (happening.type === 'resize') this.shape = happening.shape;
      await this.command('happen', happening);
    }
  }

  /** A press and release, by default on the middle of the screen, 60% down. */
  tapAt(x: number = this.shape.width / 2, y: number = this.shape.height * 0.6): Happening[] {
    return (['Start', 'End'] as const).map((phase) => ({ type: 'touch', phase, id: 0, x, y }));
  }

  tap(): Promise<void> {
    return this.happen(...this.tapAt());
  }

  /** Taps the frontmost picture or words of that name, and waits for the screen to settle. */
  async press(...names: string[]): Promise<void> {
    for (const name of names) {
      const seen = await this.screen();
      const target = seen.findLast((each) => each.name === name);
      if (!target) throw new Error(`"${name}" is not on the screen, which says: ${await this.text()}`);
      await this.happen(...this.tapAt((target.left + target.right) / 2, (target.top + target.bottom) / 2));
      await this.step(FADE_FRAMES);
    }
  }

  /** Makes the next new course the one with this seed. */
  setSeed(seed: number): Promise<void> {
    return this.happen({ type: 'random', value: (seed + 0.5) / SEED_LIMIT });
  }

  /** Taps a run's flaps, one frame a tick, over the ticks from `from` to before `until`: by default, to its crash. */
  async fly(run: Run, from = 0, until: number = replay(run).tick): Promise<void> {
    if (from === 0) await this.setSeed(run.course.seed);
    const script = Object.fromEntries(
      run.flaps.filter((tick) => tick >= from).map((tick) => [tick - from, this.tapAt()]),
    );
    await this.step(until - from, { script });
  }

  /** Flies a run to its crash, and waits for the result. */
  async play(run: Run): Promise<void> {
    await this.fly(run);
    await this.step(RESULT_FRAMES);
  }

  /** Answers the oldest open dialog. */
  async answer(yes: boolean): Promise<void> {
    await this.ask('answer', this.player, yes);
    await this.step(FADE_FRAMES);
  }

  async screen(): Promise<SeenSprite[]> {
    return readScreen(await this.quads());
  }

  quads(): Promise<Quad[]> {
    return this.command('quads');
  }

  /** The words and numbers on the screen, a line each. */
  async text(): Promise<string> {
    return (await this.screen()).flatMap(({ kind, name }) => (kind === 'frame' ? [] : [name])).join('\n');
  }

  async screenshot(): Promise<Buffer> {
    return Buffer.from(await this.ask('screenshot', this.player), 'base64');
  }

  /** With `clear`, the logs of calls, sounds and times start again. */
  report(clear = false): Promise<Report> {
    return this.command('report', clear);
  }

  /** What WeChat itself shows and keeps. */
  host(): Promise<HostShows> {
    return this.ask('seen', this.player);
  }

  async stored(key = 'save'): Promise<unknown> {
    const json = (await this.host()).memory.storage[key];
    return json === undefined ? undefined : JSON.parse(json);
  }

  private command<Name extends keyof RealmCommands>(
    name: Name,
    ...args: Parameters<RealmCommands[Name]>
  ): Promise<Awaited<ReturnType<RealmCommands[Name]>>> {
    return this.ask('command', this.player, name, args) as never;
  }
}
