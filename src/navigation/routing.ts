import type { Feedback } from '../audio/feedback';
import type { Attempt } from '../flying/attempt';
import type { Scorekeeper } from '../flying/scorekeeper';
import type { Rankings } from '../friends/rankings';
import type { About } from '../platform/about';
import type { Rooms } from '../platform/rooms';
import type { Sharing } from '../platform/sharing';
import type { Race, Rival } from '../race/race';
import type { Mode } from '../rules/modes';
import type { Profile } from '../save/profile';
import type { Undo } from '../ui/pointer';
import type { Ui } from '../ui/ui';
import type { Word } from '../ui/words';
import type { Screen } from './screen';

/** What the game is given by its host, or by a test. */
export interface Services {
  readonly profile: Profile;
  readonly feedback: Feedback;
  readonly rankings: Rankings;
  readonly sharing: Pick<Sharing, 'offer' | 'offerFirst' | 'send' | 'shareLatest' | 'shareToGroup' | 'endGroupSharing'>;
  readonly rooms: Rooms;
  readonly about: About;
  msSinceFrame(): number;
}

/** What the router asks of the game around it. */
export interface Stage {
  prepare(screen: Screen): void;
  show(screen: Screen): void;
  say(text: string): void;
  unsay(text: string): void;
  puff(): void;
}

/** What the router lends to the routes of each part of the game. */
export interface Routing {
  readonly ui: Ui;
  readonly services: Services;
  readonly stage: Stage;
  /** The words for a card that came during a run, if one did. */
  readonly waitingCard: Word | undefined;
  readonly scorekeeper: Scorekeeper;
  /** `open` makes the screen, and is called again if a tap that left it is taken back. */
  show(open: () => Screen): void;
  /** For a tap that leads to another screen, so that it can be taken back. */
  turnPage(turn: () => void): Undo;
  /** Starts an attempt's race, with the tap that asked for it as its first flap. */
  launch(attempt: Attempt): Undo | undefined;
  /** Launches a race of one of the endless modes. */
  fly(race: Race): Undo | undefined;
  /** Shows and sounds a flap. */
  flapped(): void;
  /** Sends the card that was offered last. */
  share(): void;
  challenge(rivals: Rival[]): void;
  ranking(mode: Mode): void;
  title(): void;
  say(text: string): void;
}
