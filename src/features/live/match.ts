// A room's matches as one phone knows them. There is no leader: each phone rebroadcasts its state and adopts any later
// step that it receives, so the match goes on if the host leaves.
import type { Flyer } from '../../formats/relay';
import { Ledger, type Total } from './ledger';
import { LAST_STEP, type Log, type Message, NOT_FLYING, ROUNDS, roomMark } from './message';
import { roundCourse } from './round-course';

/** Steps go lobby, round, round, round, and then a lobby with that match's standings. */
const STEPS_A_MATCH = ROUNDS + 1;
const FIRST_COUNTDOWN_MS = 4000;
/** Longer, to leave time to read the standings. */
const LATER_COUNTDOWN_MS = 6500;
/** A peer is dropped after this much silence: about a dozen missed messages. */
const ABSENT_AFTER_MS = 3000;
/** A round ends when nobody has been flying for this long, which lets the last bird be seen to fall. */
const QUIET_MS = 2000;
/** After this long a round ends even if a phone still claims to be flying. */
const LONGEST_ROUND_MS = 45_000;
/** Caps one frame's share of `QUIET_MS`, so that time in the background does not end the round. */
const LONGEST_QUIET_FRAME_MS = 100;
/** A phone that sends but cannot hear never comes to agree, so the standings wait no longer than this. */
const LONGEST_CHECK_MS = 8000;
const MOST_PEERS = 20;
const RELAYED_A_MESSAGE = 2;

interface Peer extends Message {
  readonly heardAt: number;
}

const matchOf = (step: number): number => Math.ceil(step / STEPS_A_MATCH);

export class Match {
  step = 0;
  /** Milliseconds since this step's take-off, and so below 0 in the countdown. */
  clock = 0;
  /** The tick that this phone's bird has reached, or `NOT_FLYING`. `LiveSession` keeps it up to date. */
  flown = NOT_FLYING;
  /** The other phones that have been heard lately. */
  readonly peers = new Map<number, Peer>();
  ledger: Ledger;
  readonly room: number;
  private now = 0;
  /** The clock at the last frame, unless the step has changed since. */
  private lastClock = 0;
  private quietMs = 0;
  private relayed: number;

  constructor(
    public me: Flyer,
    readonly token: string,
  ) {
    this.ledger = this.newLedger();
    this.room = roomMark(token);
    this.relayed = me.id;
  }

  /** From 0; -1 in a lobby. */
  get round(): number {
    return (this.step % STEPS_A_MATCH) - 1;
  }

  get canStart(): boolean {
    return this.round < 0 && this.peers.size > 0 && this.step < LAST_STEP;
  }

  /** How many birds are in the air, or about to be. */
  get flying(): number {
    let count = this.flown === NOT_FLYING ? 0 : 1;
    for (const { step, flown } of this.peers.values()) if (step === this.step && flown !== NOT_FLYING) count++;
    return count;
  }

  /** Over the rounds that have ended. */
  get totals(): Total[] {
    return this.ledger.totals(this.round < 0 ? ROUNDS : this.round);
  }

  /** Totals that include the current round, for a match that was cut short. */
  get totalsSoFar(): Total[] {
    return this.ledger.totals(ROUNDS);
  }

  /** Whether every phone here holds the same logs, and so shows the same standings. */
  get isAgreed(): boolean {
    return this.disputedRounds().length === 0;
  }

  /** Whether a match is over, and its standings can be called final. */
  get isSettled(): boolean {
    return this.round < 0 && (this.isAgreed || this.clock > LONGEST_CHECK_MS);
  }

  startLobbyAt(clock: number): void {
    this.clock = this.lastClock = clock;
  }

  start(): void {
    if (this.canStart) this.enter(this.step + 1, -FIRST_COUNTDOWN_MS);
  }

  update(ms: number): void {
    this.now += ms;
    // A peer's clock adopted during this frame already includes its time, so `ms` is added to the earlier clock.
    this.clock = this.lastClock = Math.max(this.clock, this.lastClock + ms);
    for (const [id, { heardAt }] of this.peers) if (this.now - heardAt > ABSENT_AFTER_MS) this.peers.delete(id);
    // A phone with no peers may just be failing to receive, so it must not advance the step for everyone else.
    if (this.round < 0 || this.clock < 0 || this.peers.size === 0) {
      this.quietMs = 0;
      return;
    }
    this.quietMs =
      this.flying > 0 && this.clock < LONGEST_ROUND_MS ? 0 : this.quietMs + Math.min(ms, LONGEST_QUIET_FRAME_MS);
    if (this.quietMs >= QUIET_MS) this.enter(this.step + 1, this.round < ROUNDS - 1 ? -LATER_COUNTDOWN_MS : 0);
  }

  hear(message: Message): void {
    const { flyer, step, clock } = message;
    const known = this.peers.get(flyer.id);
    if (flyer.id === this.me.id || step > LAST_STEP || (!known && this.peers.size >= MOST_PEERS)) return;
    const isOvertaken = known && (known.step > step || (known.step === step && known.clock > clock));
    this.peers.set(flyer.id, { ...(isOvertaken ? known : message), heardAt: this.now });
    if (step > this.step) this.enter(step, clock);
    // Network delay only makes a peer's clock look behind, so the furthest ahead is the most accurate.
    else if (step === this.step && this.clock < 0) this.clock = Math.max(this.clock, clock);
    if (matchOf(step) === matchOf(this.step)) for (const log of message.logs) this.ledger.add(log);
  }

  /** The next broadcast: this phone's log of the round, plus others' logs in rotation, for peers that lack them. */
  message(): Message {
    const { room, me, step, clock, flown, ledger, round } = this;
    const disputed = this.disputedRounds();
    // Two different ledgers can have one digest, so a little is passed on even when all seem to agree.
    const rounds = disputed.length > 0 ? disputed : [this.relayed % ROUNDS];
    const isSentByOwner = (log: Log): boolean =>
      log.round === round && (log.flyer.id === me.id || this.peers.has(log.flyer.id));
    const others = ([] as Log[]).concat(...rounds.map((n) => ledger.logsOf(n))).filter((log) => !isSentByOwner(log));
    const count = Math.min(others.length, disputed.length > 0 ? RELAYED_A_MESSAGE : 1);
    const turn = disputed.length > 0 ? this.relayed * RELAYED_A_MESSAGE : Math.floor(this.relayed / ROUNDS);
    this.relayed++;
    const logs = Array.from({ length: count }, (_, index) => others[(turn + index) % others.length] as Log);
    const own = ledger.logOf(round, me.id);
    return { room, flyer: me, step, clock, flown, digests: ledger.digests, logs: own ? [own, ...logs] : logs };
  }

  private disputedRounds(): number[] {
    const peers = [...this.peers.values()];
    const { digests } = this.ledger;
    return [...digests.keys()].filter((round) => peers.some((peer) => peer.digests[round] !== digests[round]));
  }

  private enter(step: number, clock: number): void {
    const isNewMatch = matchOf(step) !== matchOf(this.step);
    this.step = step;
    this.clock = Math.max(clock, -LATER_COUNTDOWN_MS);
    this.lastClock = -Infinity;
    this.quietMs = 0;
    // Whoever comes after the countdown watches, and flies in the next round.
    this.flown = this.round >= 0 && clock < 0 ? 0 : NOT_FLYING;
    if (isNewMatch) this.ledger = this.newLedger();
  }

  private newLedger(): Ledger {
    const firstStep = (matchOf(this.step) - 1) * STEPS_A_MATCH + 1;
    return new Ledger((round) => roundCourse(this.token, firstStep + round));
  }
}
