import { OWNER } from '../../../.generated/assets';
import { appearanceOf, ensureFlyer, standingsOf } from '../../friends/flyers';
import type { GameContext } from '../../navigation/game-context';
import type { Route } from '../../navigation/route';
import type { Screen } from '../../navigation/screen';
import type { ShareCard } from '../../platform/sharing';
import { LATE_SHEETS } from '../../ui/atlas';
import type { Fireworks } from '../../ui/widgets/fireworks';
import { LiveScreen } from './live-screen';
import { roomCard } from './room-card';
import { countdownOf } from './room-page';
import { LiveSession } from './session';

/** A longer frame was time in the background, which is not time spent joining. */
const LONGEST_FRAME_MS = 250;

/** A room, from joining it to leaving it. */
export class RoomRoute implements Route {
  readonly sheets = LATE_SHEETS;
  /** Undefined until the room has been joined. */
  session: LiveSession | undefined;
  private joiningMs = 0;
  private lastCountdown: number | undefined;
  private celebratedStep = 0;

  /** With no `invitation`, which is a room's token, it makes a new room. */
  constructor(
    private readonly game: GameContext,
    private readonly invitation?: string,
  ) {}

  createScreen(): Screen {
    return new LiveScreen(this.game, this);
  }

  enter(): void {
    if (OWNER.liveRaces) this.game.rooms.enter(this.invitation, (text) => this.session?.hear(text));
  }

  exit(): void {
    this.game.rooms.leave();
  }

  shareCard(): ShareCard | undefined {
    return roomCard(this.game, this.session);
  }

  /** Lets the room's time pass. */
  update(ms: number, fireworks: Fireworks): void {
    const { t, rooms, feedback, showFlap } = this.game;
    if (rooms.token && rooms.state === 'open') this.session ??= this.startSession(rooms.token);
    this.joiningMs = rooms.state === 'joining' ? this.joiningMs + Math.min(ms, LONGEST_FRAME_MS) : 0;
    const { session } = this;
    if (!session) return;
    if (session.update(ms)) showFlap();
    const { match } = session;
    const countdown = countdownOf(session);
    if (countdown && countdown !== this.lastCountdown) feedback.sound('button');
    this.lastCountdown = countdown;
    if (match.step === this.celebratedStep || !match.isSettled) return;
    this.celebratedStep = match.step;
    const rank = standingsOf(t, match.totals, match.me).find(({ isMine }) => isMine)?.rank;
    if (rank) feedback.celebrate(rank === 1 ? 'win' : 'medal');
    if (rank === 1) fireworks.fireBothSides('confetti');
  }

  private startSession(token: string): LiveSession {
    const { t, profile, rooms } = this.game;
    return new LiveSession(
      ensureFlyer(profile),
      token,
      !this.invitation,
      (text) => rooms.send(text),
      (flyer) =>
        appearanceOf(t, flyer, [{ flyer: this.session?.match.me }, ...(this.session?.match.peers.values() ?? [])]),
      this.joiningMs,
      rooms.memberNumber,
    );
  }
}
