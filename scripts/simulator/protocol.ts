// What passes between the simulator's page and the realms that the package runs in.
import type { Device, Shape } from './devices';
import type { Fault } from './faults';
import type { RoomAnswer, RoomRequest } from './room-service';

export interface Entrance {
  readonly scene: number;
  readonly query: Record<string, string>;
  readonly shareTicket?: string | undefined;
}

/** What WeChat keeps for a game between launches. */
export interface Memory {
  /** Storage's values as JSON, by key. */
  storage: Record<string, string>;
  /** The player's answers to the two prompts; undefined until asked. */
  privacy?: boolean | undefined;
  friends?: boolean | undefined;
  /** The kinds of WeChat's own notices that the player has subscribed to. */
  notices?: string[];
  /** Whether the player has switched all subscriptions off, or WeChat has banned the game from them. */
  noticesBarred?: 'off' | 'banned';
  clipboard?: string;
}

export interface Troubles {
  readonly faults?: readonly Fault[];
  /** `wx` calls that are absent, and those that fail or throw. */
  readonly missing?: readonly string[];
  readonly failing?: readonly string[];
}

export interface Launch extends Troubles {
  readonly device: Device;
  readonly language: string;
  readonly entrance: Entrance;
  readonly memory: Memory;
  /** With this, time moves only when it is stepped, from this date. */
  readonly steppedFrom?: number | undefined;
  /** Though the clock is stepped, everything is really drawn at once. Any use of WebGL beyond one batch needs this. */
  readonly paintsEveryFrame?: boolean | undefined;
  /** All that there is on the internet, by its https address. */
  readonly remoteFiles?: Readonly<Record<string, Uint8Array>> | undefined;
  /** Paths of images that the game is expected to ask for in vain. Any other that is missing is a problem. */
  readonly missingImages?: readonly string[] | undefined;
}

/** A question that WeChat asks in its own words, which the page supplies. */
export type Prompt = 'privacy' | 'friends' | 'settings' | 'notices';

export type Dialog =
  | { readonly kind: 'modal'; readonly text: string; readonly yes: string; readonly no?: string | undefined }
  | { readonly kind: Prompt };

/** The text field above WeChat's keyboard, as the game last set it. */
export interface KeyboardField {
  readonly value: string;
  readonly maxLength: number;
  readonly confirmType: string;
}

export interface Card {
  readonly target: 'chat' | 'moments' | 'favourites' | 'link';
  readonly title: string;
  readonly query: string;
  readonly imageUrl: string;
  readonly image: Uint8Array | undefined;
  /** Whether WeChat would put a screenshot in its picture or preview, for want of one from the game. */
  readonly showsScreen: boolean;
  readonly hasTicket: boolean;
  /** Whether it goes to the group whose toolbar opened the game, with no choice of chat. */
  readonly isToCurrentGroup: boolean;
}

export interface Sound {
  readonly path: string;
  readonly rate: number;
  readonly loop: boolean;
  readonly gain: number;
  /** When it was asked for and when it starts, in seconds since the launch. */
  readonly askedAt: number;
  readonly startsAt: number;
}

/** The `path` of a tone, whose `rate` is its pitch over `OSCILLATOR_HZ`. */
export const OSCILLATOR = 'oscillator';
export const OSCILLATOR_HZ = 440;

/** A sound, for as long as its volume, rate and looping stay the same. */
export interface Stretch extends Sound {
  /** Seconds into the file. An end of 0 is the file's own. */
  readonly offset: number;
  readonly loopStart: number;
  readonly loopEnd: number;
  /** In seconds since the launch. Absent while it is still heard. */
  endedAt?: number;
}

export interface CloudUser {
  readonly openid: string;
  readonly nickname: string;
  readonly avatarUrl: string;
  readonly KVDataList: { key: string; value: string }[];
}

/** What a realm asks of the page. */
export interface PageServices {
  dialog(dialog: Dialog): Promise<boolean>;
  spinner(text: string | undefined): void;
  /** Undefined when the keyboard closes. */
  keyboard(field: KeyboardField | undefined): void;
  share(card: Card): void;
  /** Rejects if the browser cannot decode the file. */
  decode(path: string): Promise<void>;
  play(voice: number, sound: Sound): void;
  stop(voice: number): void;
  remember(memory: Memory): void;
  readCloud(whose: 'mine' | 'friends' | 'group'): CloudUser[];
  writeCloud(pairs: CloudUser['KVDataList']): void;
  askRooms(name: string, request: RoomRequest): RoomAnswer;
  problem(text: string): void;
  restart(): void;
}

export type TouchPhase = 'Start' | 'Move' | 'End' | 'Cancel';

export interface Finger {
  readonly id: number;
  readonly x: number;
  readonly y: number;
}

/** Something that the player or the host does to a running game. */
export type Happening =
  /** On a PC, `button` is the mouse's: 0, the left, unless given. */
  | ({ readonly type: 'touch'; readonly phase: TouchPhase; readonly button?: number } & Finger)
  /** Several fingers in one event. */
  | { readonly type: 'touches'; readonly phase: TouchPhase; readonly fingers: readonly Finger[] }
  /** A PC's mouse, with no button down. */
  | { readonly type: 'hover'; readonly x: number; readonly y: number }
  | { readonly type: 'key'; readonly phase: 'Down' | 'Up'; readonly code: string }
  | {
      readonly type: 'wheel';
      readonly x: number;
      readonly y: number;
      readonly deltaX?: number;
      readonly deltaY: number;
    }
  /** The whole text in the field of WeChat's keyboard, after an edit. */
  | { readonly type: 'typing'; readonly value: string }
  /** The keyboard's confirm button is pressed, or else the keyboard is put away. */
  | { readonly type: 'endTyping'; readonly isConfirmed: boolean }
  /** From now on a stepped phone's draws fill pixels. For a test that cannot afford `paintsEveryFrame` from the launch. */
  | { readonly type: 'startPainting' }
  | { readonly type: 'show'; readonly entrance?: Entrance }
  | { readonly type: 'resize'; readonly shape: Shape }
  | { readonly type: 'setDate'; readonly byMs: number }
  | { readonly type: 'stall'; readonly ms: number }
  | { readonly type: 'random'; readonly value: number }
  | { readonly type: 'broadcast'; readonly msg: string }
  | { readonly type: 'troubles'; readonly troubles: Troubles }
  | { readonly type: 'menuShare'; readonly target: Card['target'] }
  | { readonly type: PlainHappening };

export const PLAIN_HAPPENINGS = {
  hide: 'Hide',
  minimise: 'Minimise',
  unminimise: 'Restore window',
  callBegins: 'A call begins',
  callEnds: 'The call ends',
  callEndsUntold: 'The call ends with no event',
  maximise: 'Maximise',
  musicPaused: 'The system pauses the music',
  loseContext: 'Lose GL context',
  restoreContext: 'Restore GL context',
  updateReady: 'Update is ready',
  memoryWarning: 'Memory warning',
  strayError: 'A stray error',
} as const;

export type PlainHappening = keyof typeof PLAIN_HAPPENINGS;

export interface StepOptions {
  readonly frameMs?: number;
  /** What happens just before which of these frames, counted from 0. */
  readonly script?: Readonly<Record<number, readonly Happening[]>>;
}

/** A sprite as it reached the GPU: where it is in window points, and where in its texture. */
export interface Quad {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly u: number;
  readonly v: number;
  readonly alpha: number;
  /** Undefined if its texture is too narrow to be a sheet. */
  readonly sheetHeight: number | undefined;
}

export interface Counts {
  draws: number;
  uploads: number;
  textures: number;
  textureBytes: number;
  listeners: number;
  timers: number;
  audioContexts: number;
  canvases: number;
  /** Sounds that a game out of sight tried to start. */
  unseenSounds: number;
  /** Sounds that would have stopped music from another app. */
  exclusiveSounds: number;
  /** 1 while the game keeps the screen from locking. */
  wakeLocks: number;
}

export interface Report {
  /** Uncaught errors, GL errors, and breaches of the platform's rules. */
  readonly problems: string[];
  /** `wx` calls in order; the open data context's begin with `open:`. */
  readonly calls: string[];
  readonly sounds: Sound[];
  readonly realtimeLog: string[];
  readonly counts: Counts;
  /** The text in the open data context's present picture. */
  readonly sharedText: string[];
  /** Real milliseconds from the launch to the first frame with sprites in it, and in each frame's script. */
  readonly launchMs: number;
  readonly scriptMs: number[];
  readonly openScriptMs: number[];
}

/** What the page asks of the game's realm. */
export interface RealmCommands {
  launch(launch: Launch, files: Record<string, Uint8Array>, screen: OffscreenCanvas | undefined): Promise<void>;
  happen(happening: Happening): Promise<void>;
  step(frames: number, options: StepOptions): Promise<void>;
  /** Lets time and timers run with no frames. */
  wait(ms: number): Promise<void>;
  /** A PNG of the screen. A phone that does not paint every frame first steps until the game next draws. */
  screenshot(): Promise<Uint8Array>;
  quads(): Quad[];
  /** With `clear`, the lists start again afterwards. */
  report(clear: boolean): Report;
}
