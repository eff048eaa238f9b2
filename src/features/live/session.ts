import { flapsToText } from '../../formats/alphabet';
import type { Flyer } from '../../formats/relay';
import { type Appearance, Race } from '../../race/race';
import { TickClock } from '../../race/tick-clock';
import { clamp } from '../../rules/arithmetic';
import type { Course } from '../../rules/course';
import { pixels } from '../../rules/field';
import { record } from '../../rules/run';
import { FreeFlight, startBeside } from './free-flight';
import { FriendBird } from './friend-bird';
import type { Ledger } from './ledger';
import { Match } from './match';
import { LONGEST_LOG, messageFromText, messageToText, NOT_FLYING } from './message';
import { RollCall } from './roll-call';
import { roundCourse } from './round-course';
import { TwinWatch } from './twin-watch';

/** Just under four broadcasts a second. */
const SEND_EVERY_MS = 260;
/** With nobody to be heard for this long, the room is said to be silent. */
const SILENT_AFTER_MS = 6000;
/** Joining time beyond this is taken off `SILENT_AFTER_MS`, so that the player learns of a silent room within 10 s. */
const UNHURRIED_JOIN_MS = 3000;
const SHORTEST_WAIT_MS = 1000;
/** With no message for this long, not even an echo, it is this phone that has lost touch. */
const DEAF_AFTER_MS = 900;
/** A guest who is alone for longer than a few messages take has come before the host is back from the chat. */
const WAITING_AFTER_MS = 1000;
/** A phone changes its id after hearing a twin for this long. A host, or a phone that has flown, waits longer. */
const GIVE_WAY_MS = 1200;
const HOLD_ON_MS = 3000;
/** The first lobby's clock is unused, so members offset it to keep a twin's messages from looking like echoes. */
const LOBBY_CLOCKS_APART_MS = 10_000;
const LOBBY_CLOCKS = 16;
/** A take-off that is noticed later than this was missed, in the background. */
const LATEST_TAKE_OFF_MS = 1000;
/** This many friends' birds fit under the lobby's panel. With more, none is drawn and only the list names them. */
const MOST_WAITING = 4;
const WAITING_Y = pixels(850);
const UNDER_FULL_PANEL_Y = pixels(940);

/** This phone's part in a room: it hears and sends messages, and keeps a race that shows the match. */
export class LiveSession {
  readonly match: Match;
  /** The race that counts. */
  race!: Race<Course>;
  /** Everyone else at this step, whether or not the race draws them. A change makes a new list. */
  friends: readonly FriendBird[] = [];
  readonly freeFlight = new FreeFlight();
  readonly rollCall: RollCall;
  /** Whether a phone with another version of the game has been heard. */
  hasHeardOtherVersion = false;
  private sinceSent = SEND_EVERY_MS;
  private aloneMs: number;
  private msSinceAnyMessage: number;
  /** The step that `race` was made for, and whether for its countdown. */
  private raceStep = -1;
  private isRaceWaiting = false;
  private readonly undrawnClock = new TickClock();
  private hasTakenOff = false;
  private flapsLogged = 0;
  private readonly twins: TwinWatch;
  /** This phone's flaps in each round of a match. What the ledger has under its id may be a twin's. */
  private readonly ownFlaps = new WeakMap<Ledger, Map<number, string>>();

  constructor(
    me: Flyer,
    token: string,
    private readonly isHost: boolean,
    private readonly send: (text: string) => void,
    private readonly appearanceOf: (flyer: Flyer) => Appearance,
    joiningMs = 0,
    memberNumber = 0,
  ) {
    this.aloneMs = this.msSinceAnyMessage = clamp(joiningMs - UNHURRIED_JOIN_MS, 0, SILENT_AFTER_MS - SHORTEST_WAIT_MS);
    this.match = new Match(me, token);
    this.match.startLobbyAt((1 + (memberNumber % LOBBY_CLOCKS) + Math.random()) * LOBBY_CLOCKS_APART_MS);
    this.twins = new TwinWatch(memberNumber);
    this.rollCall = new RollCall(appearanceOf);
    this.rebuildRace();
  }

  get shownRace(): Race<Course> {
    return this.freeFlight.race ?? this.race;
  }

  /** What the player scored in this round, once their bird is down. */
  get roundScore(): number | undefined {
    return this.hasTakenOff && !this.isFlying ? this.race.player.score : undefined;
  }

  /** Whether a tap starts an unscored flight: alone in the first lobby, or on the ground while a friend flies. */
  get mayFlyFree(): boolean {
    const { match, race } = this;
    if (!this.freeFlight.isReady || this.isSilent) return false;
    if (match.step === 0) return match.peers.size === 0;
    return race.player.phase === 'landed' && race.watched.phase === 'flying' && match.flying > 0;
  }

  get isFlying(): boolean {
    return this.hasTakenOff && this.race.player.phase === 'flying';
  }

  /** Whether the room seems dead. Before the first match the others may be in the chat, so an echo is enough. */
  get isSilent(): boolean {
    const mayBeAlone = this.match.step === 0 && (this.isHost || !this.hasHeardOtherVersion);
    return (mayBeAlone ? this.msSinceAnyMessage : this.aloneMs) > SILENT_AFTER_MS;
  }

  get isWaitingForHost(): boolean {
    return !this.isHost && this.aloneMs > WAITING_AFTER_MS;
  }

  hear(text: unknown): void {
    const message = messageFromText(text);
    if (message) this.msSinceAnyMessage = 0;
    if (message === 'otherVersion') this.hasHeardOtherVersion = true;
    else if (message?.room !== this.match.room || this.twins.isEcho(text)) return;
    else if (message.flyer.id === this.match.me.id) this.twins.noteOwnIdHeard();
    else {
      this.match.hear(message);
      this.welcome(message.flyer);
    }
  }

  /** Returns whether the tap is a flap. */
  tap(msSinceFrame: number): boolean {
    const { race, freeFlight } = this;
    if (this.isFlying || freeFlight.isFlying) return this.shownRace.tap(msSinceFrame);
    if (!this.mayFlyFree) return false;
    const from = race.hasStarted ? startBeside(race.watched) : { tick: 0, y: race.player.y };
    freeFlight.start(race.course, race.company, from, msSinceFrame);
    return true;
  }

  /** Call after the race has advanced. Returns whether the player's bird has just taken off. */
  update(ms: number): boolean {
    const { match } = this;
    // Time in the background is no sign of silence.
    const listened = Math.min(ms, SEND_EVERY_MS);
    if (this.hasTakenOff && match.step === this.raceStep)
      match.flown = this.isFlying ? this.race.player.tick : NOT_FLYING;
    this.writeLog();
    match.update(ms);
    this.twins.update(listened);
    if (this.mustChangeId()) this.takeNewId();
    this.msSinceAnyMessage += listened;
    this.aloneMs = match.peers.size > 0 ? 0 : this.aloneMs + listened;
    this.rollCall.update(listened, match.peers, this.msSinceAnyMessage < DEAF_AFTER_MS);
    this.freeFlight.update(ms, this.hasTakenOff && this.race.player.phase !== 'landed');
    if (match.step !== this.raceStep || this.isSilent) this.freeFlight.end();
    this.advanceUndrawn(ms);
    this.rebuildRace();
    const takesOff = this.takeOffIfDue();
    this.followLeader();
    this.sinceSent += ms;
    if (this.sinceSent >= SEND_EVERY_MS) {
      this.sinceSent = 0;
      const text = messageToText(match.message());
      this.twins.noteSent(text);
      this.send(text);
    }
    return takesOff;
  }

  /** A live round cannot pause. The bird of a player who looks away falls, as the others will see it do. */
  giveUpRound(): void {
    while (this.isFlying) this.race.player.step();
    this.freeFlight.end();
  }

  private welcome(flyer: Flyer): void {
    const { match } = this;
    if (!match.peers.has(flyer.id)) return;
    // A lobby's list shows who comes, but not to a player who is warming up.
    this.rollCall.noteHeard(flyer, match.round < 0 && this.freeFlight.race !== undefined);
    if (this.hasTakenOff && match.step === this.raceStep && !this.friends.some(({ id }) => id === flyer.id))
      this.friends = [...this.friends, new FriendBird(this.race.course, match, flyer.id, this.appearanceOf(flyer))];
  }

  /** A friend first heard after take-off is in no race, but flies all the same, for their marker at the edge. */
  private advanceUndrawn(ms: number): void {
    const { company, hasStarted } = this.shownRace;
    if (!hasStarted || company.length === this.friends.length) return;
    const due = this.undrawnClock.advance(ms);
    for (const friend of this.friends) if (!company.includes(friend)) friend.advance(due);
  }

  private writeLog(): void {
    const { match, race } = this;
    if (!this.hasTakenOff || match.step !== this.raceStep || race.player.flapsMade === this.flapsLogged) return;
    this.flapsLogged = race.player.flapsMade;
    const { ledger, round, me } = match;
    const waits = flapsToText(record(race.player).flaps).slice(0, LONGEST_LOG);
    ledger.add({ round, flyer: me, waits });
    this.ownFlaps.set(ledger, (this.ownFlaps.get(ledger) ?? new Map()).set(round, waits));
  }

  private mustChangeId(): boolean {
    const { match, twins } = this;
    const hasFlown = this.ownFlaps.has(match.ledger);
    // Twins' logs under one id could never be separated, so at the first take-off mere suspicion is enough.
    if (!hasFlown && match.flown !== NOT_FLYING && match.clock >= 0) return twins.isSuspicious;
    return twins.heardForMs >= (hasFlown || this.isHost ? HOLD_ON_MS : GIVE_WAY_MS);
  }

  /** Changes the id for this room only. The save keeps its own, by which relays know the player. */
  private takeNewId(): void {
    const { match } = this;
    match.me = { ...match.me, id: this.twins.takeNewId(match.me.id) };
    for (const [round, waits] of this.ownFlaps.get(match.ledger) ?? [])
      match.ledger.add({ round, flyer: match.me, waits });
  }

  /** Rebuilds `race` when the step changes, or when the set of birds changes before the player has taken off. */
  private rebuildRace(): void {
    const { match, friends } = this;
    const isSameStep = match.step === this.raceStep;
    if (isSameStep && this.hasTakenOff) return;
    const isUnderWay = match.round >= 0 && match.clock >= 0 && match.flown === NOT_FLYING;
    const flyers = (isUnderWay ? match.ledger.logsOf(match.round) : [...match.peers.values()])
      .map(({ flyer }) => flyer)
      .filter(({ id }) => id !== match.me.id);
    const isWaiting = match.round >= 0 && match.clock < 0;
    const known = (id: number): FriendBird | undefined =>
      isSameStep ? friends.find((friend) => friend.id === id) : undefined;
    const isSameCompany = flyers.length === friends.length && flyers.every(({ id }) => known(id));
    if (isSameStep && isSameCompany && isWaiting === this.isRaceWaiting) return;
    const course = isSameStep ? this.race.course : roundCourse(match.token, match.step);
    const isListOnly = match.round < 0 && Math.max(flyers.length, match.totals.length - 1) > MOST_WAITING;
    // In a round a friend's bird is kept, to fly on. In a lobby it is made anew, since a newcomer can change its name.
    this.friends = flyers.map(
      (flyer) =>
        (match.round >= 0 && known(flyer.id)) || new FriendBird(course, match, flyer.id, this.appearanceOf(flyer)),
    );
    // Friends fly a little behind, so they wait for take-off at the left edge, as markers, and have no jump to make.
    const company = isListOnly || isWaiting ? [] : this.friends;
    this.race = new Race<Course>({ course, day: 0, isRanked: false, rivals: [], company });
    // A lobby's race is never flown, so its birds can be anywhere.
    if (match.round < 0) for (const flight of this.race.flights) flight.y = isListOnly ? UNDER_FULL_PANEL_Y : WAITING_Y;
    this.raceStep = match.step;
    this.isRaceWaiting = isWaiting;
    this.hasTakenOff = false;
    this.flapsLogged = 0;
  }

  private takeOffIfDue(): boolean {
    const { match, race } = this;
    if (match.round < 0 || match.clock < 0 || race.hasStarted) return false;
    if (match.clock > LATEST_TAKE_OFF_MS) match.flown = NOT_FLYING;
    this.hasTakenOff = match.flown !== NOT_FLYING;
    race.start(0);
    // A watcher's own bird stays behind, on the ground.
    if (!this.hasTakenOff) race.player.phase = 'landed';
    return this.hasTakenOff;
  }

  /** Once the bird in view is down, the view goes to whichever is furthest on. */
  private followLeader(): void {
    const { race } = this;
    if (race.watched.phase !== 'landed') return;
    for (const { flight } of race.company) {
      const isFurther = race.watched.phase === 'landed' || flight.tick > race.watched.tick;
      if (flight.phase === 'flying' && flight.tick > 0 && isFurther) race.watched = flight;
    }
  }
}
