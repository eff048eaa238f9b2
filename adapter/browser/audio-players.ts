import { watchInterruptions } from './audio-interruptions';

type Inner = WechatMinigame.InnerAudioContext;

/** One that has borrowed a player. */
export interface Borrower {
  isLooping(): boolean;
  started(): void;
  progressed(): void;
  /** The sound is over, or its player was needed for a newer one. */
  ended(): void;
  failed(cause: string): void;
  /** Gives the player back, and later goes on from the same place with another. */
  detach(): void;
  attach(): void;
}

interface Player {
  readonly inner: Inner;
  readonly path: string;
  borrower?: Borrower | undefined;
}

/** Android allows ten contexts in all. These leave one for WebAudio. */
const MOST_PLAYERS = 7;
const MOST_PROBES = 2;
const PROBE_EVERY_MS = 50;
/** A host may load nothing until it is told to play. */
const PROBE_PATIENCE_MS = 1000;

/** The one that was lent longest ago is first. */
const players = new Set<Player>();
/** Those that mean to be playing, with or without a player. */
export const borrowers = new Set<Borrower>();
const durations = new Map<string, Promise<number>>();
const probeQueues: Promise<unknown>[] = [];
let isWatching = false;
let isStalled = false;

function destroy(player: Player): void {
  players.delete(player);
  player.borrower = undefined;
  player.inner.destroy();
}

function fallSilent(): void {
  for (const borrower of borrowers) borrower.detach();
  for (const player of players) destroy(player);
}

function startAfresh(): void {
  isStalled = false;
  for (const borrower of borrowers) borrower.attach();
}

function createPlayer(path: string): Player {
  const inner = wx.createInnerAudioContext();
  const player: Player = { inner, path };
  inner.onPlay(() => player.borrower?.started());
  inner.onTimeUpdate(() => player.borrower?.progressed());
  inner.onEnded(() => player.borrower?.ended());
  inner.onError(({ errMsg }) => {
    player.borrower?.failed(errMsg);
    if (players.has(player)) destroy(player);
  });
  // Players are only ever stopped from here, so a pause is the system's.
  inner.onPause(() => (isStalled ||= !!player.borrower));
  inner.src = path;
  return player;
}

/** Frees a player if all are taken: an idle one, or else the oldest that is not music. */
function makeRoom(): void {
  if (players.size < MOST_PLAYERS) return;
  const all = [...players];
  const victim = (all.find((each) => !each.borrower) ??
    all.find((each) => !each.borrower?.isLooping()) ??
    all[0]) as Player;
  victim.borrower?.ended();
  destroy(victim);
}

/** Lends a player of that file. They are kept for the next time, since making one for each sound stutters. */
export function borrowPlayer(path: string, borrower: Borrower): Inner {
  let player = [...players].find((each) => each.path === path && !each.borrower);
  if (!player) {
    makeRoom();
    player = createPlayer(path);
  }
  player.borrower = borrower;
  players.delete(player);
  players.add(player);
  return player.inner;
}

export function returnPlayer(inner: Inner): void {
  for (const player of players) if (player.inner === inner) player.borrower = undefined;
  inner.stop();
}

function probe(path: string): Promise<number> {
  return new Promise((resolve, reject) => {
    const inner = wx.createInnerAudioContext();
    let waited = 0;
    let isDone = false;
    const finish = (settle: () => void): void => {
      if (isDone) return;
      isDone = true;
      clearInterval(timer);
      inner.destroy();
      settle();
    };
    // The length may still be 0 when the file is said to be ready.
    const look = (): void => {
      const duration = isDone ? 0 : inner.duration;
      if (duration > 0 || waited >= PROBE_PATIENCE_MS) finish(() => resolve(duration || Number.POSITIVE_INFINITY));
    };
    const timer = setInterval(() => {
      waited += PROBE_EVERY_MS;
      look();
    }, PROBE_EVERY_MS);
    inner.onCanplay(look);
    inner.onError(({ errMsg }) => finish(() => reject(new Error(errMsg))));
    inner.src = path;
  });
}

/** A file's length in seconds, or `Infinity` if WeChat does not tell. Rejects if it cannot be played. */
export function measure(path: string): Promise<number> {
  if (!isWatching) watchInterruptions({ fallSilent, startAfresh, isStalled: () => isStalled });
  isWatching = true;
  let duration = durations.get(path);
  if (!duration) {
    const turn = probeQueues.length < MOST_PROBES ? undefined : probeQueues.shift();
    duration = Promise.resolve(turn).then(() => probe(path));
    durations.set(path, duration);
    probeQueues.push(duration.catch(() => durations.delete(path)));
  }
  return duration;
}
