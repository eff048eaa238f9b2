import type { Counts, Happening, Launch, Memory, PageServices, Sound } from '../protocol';
import type { Remote } from '../rpc';
import { VirtualClock } from './virtual-clock';
import { type Reporter, WxBuilder } from './wx-builder';

type Handler<Type extends Happening['type']> = (happening: Happening & { type: Type }) => void | Promise<void>;

/** A person may play for hours, so the logs keep only their ends. */
const LONGEST_LOG = 20_000;

export function note<T>(log: T[], entry: T): void {
  if (log.push(entry) > LONGEST_LOG) log.splice(0, LONGEST_LOG / 2);
}

export const describeError = (error: unknown): string => (error as Error)?.stack ?? JSON.stringify(error);

/** What the parts of one simulated WeChat share. */
export class Host implements Reporter {
  readonly clock: VirtualClock;
  readonly wx: WxBuilder;
  readonly memory: Memory;
  readonly problems: string[] = [];
  readonly calls: string[] = [];
  readonly sounds: Sound[] = [];
  readonly realtimeLog: string[] = [];
  readonly counts: Counts = {
    draws: 0,
    uploads: 0,
    textures: 0,
    textureBytes: 0,
    listeners: 0,
    timers: 0,
    audioContexts: 0,
    canvases: 0,
    unseenSounds: 0,
    exclusiveSounds: 0,
    wakeLocks: 0,
  };
  isHidden = false;
  /** Whether a card has been sent since the game was last shown. */
  hasJustShared = false;
  /** True only while the game's handler for a lifted finger runs. */
  isInTap = false;
  /** A PC's minimised window gets next to no input, though its frames may go on. */
  isMinimised = false;
  /** Whether the open data context is in use, after which the screen cannot be read. */
  isScreenTainted = false;
  onUncaught: (error: unknown) => void = () => undefined;
  private temporaryFiles = 0;
  private readonly handlers: [Happening['type'], Handler<never>][] = [];

  constructor(
    readonly launch: Launch,
    /** The files that can be read now: the package's, temporary ones and the game's own. */
    readonly files: Record<string, Uint8Array>,
    readonly page: Remote<PageServices>,
  ) {
    this.clock = new VirtualClock(launch.steppedFrom ?? Date.now(), (action) => this.guard(action));
    this.wx = new WxBuilder(this.clock, this, launch);
    this.memory = launch.memory;
  }

  get userFolder(): string {
    return this.launch.device.platform === 'devtools' ? 'http://usr' : 'wxfile://usr';
  }

  newTemporaryPath(suffix: string): string {
    const start = this.launch.device.platform === 'devtools' ? 'http://tmp/' : 'wxfile://tmp_';
    return `${start}${this.temporaryFiles++}.${suffix}`;
  }

  /** A path in the package may begin with a slash, but not with a dot. */
  fileAt(path: string): Uint8Array | undefined {
    const bytes = this.files[path.replace(/^\//, '')];
    return bytes instanceof Uint8Array ? bytes : undefined;
  }

  call(name: string): void {
    note(this.calls, name);
  }

  problem(text: string): void {
    note(this.problems, text);
    void this.page.problem(text);
  }

  guard(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.problem(`Uncaught: ${describeError(error)}`);
      this.onUncaught(error);
    }
  }

  on<Type extends Happening['type']>(type: Type, handler: Handler<Type>): void {
    this.handlers.push([type, handler as Handler<never>]);
  }

  async happen(happening: Happening): Promise<void> {
    for (const [type, handler] of this.handlers) if (type === happening.type) await handler(happening as never);
  }

  remember(): void {
    void this.page.remember(this.memory);
  }
}
