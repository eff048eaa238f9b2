import type { Feedback } from '../audio/feedback';
import type { Link } from '../formats/link';
import type { Rankings } from '../friends/rankings';
import type { Abilities } from '../platform/abilities';
import type { About } from '../platform/about';
import type { Rooms } from '../platform/rooms';
import type { ShareCard, Sharing } from '../platform/sharing';
import type { Mode } from '../rules/modes';
import type { Profile } from '../save/profile';
import type { FrameName } from '../ui/frames';
import type { Ui } from '../ui/ui';
import type { Translate } from '../ui/words';
import type { Route } from './route';
import type { Router } from './router';

/** What the game is given by its host, or by a test. */
export interface Services {
  readonly profile: Profile;
  readonly feedback: Feedback;
  readonly rankings: Rankings;
  readonly sharing: Sharing;
  readonly rooms: Rooms;
  readonly about: About;
  readonly abilities: Abilities;
  msSinceFrame(): number;
}

export type LinkOf<Kind extends Link['kind']> = Extract<Link, { kind: Kind }>;

/** How one feature reaches another without importing it. Each is absent if its feature is taken out or cannot run here. */
export interface Destinations {
  seasons?(): Route;
  daily?(): Route;
  levels?(): Route;
  /** `index` counts from 0. */
  level?(index: number): Route;
  together?(): Route;
  flock?(): Route;
  live?(): Route;
  maker?(): Route;
  /** The editor, on a draft in the text form that the save uses. */
  editor?(draft: string): Route | undefined;
  ranking?(mode?: Mode): Route;
  birds?(): Route;
  achievements?(): Route;
  statistics?(): Route;
  flyerName?(): Route;
  settings?(): Route;
  progress?(): Route;
  about?(): Route;

  // Where each kind of card leads.
  challengeCard?(link: LinkOf<'challenge'>): Route;
  /** Undefined if the card's course is no level's. */
  levelCard?(link: LinkOf<'made'>): Route | undefined;
  madeCard?(link: LinkOf<'made'>): Route;
  roomCard?(link: LinkOf<'room'>): Route;
  progressCard?(link: LinkOf<'progress'>): Route;
  groupCard?(link: LinkOf<'group'>): Route;
}

/** What every route and screen of a feature is handed. */
export interface GameContext extends Services {
  readonly ui: Ui;
  readonly t: Translate;
  readonly router: Router;
  readonly destinations: Destinations;
  /** Shows a toast, as soon as one would not be in the way. */
  say(text: string, picture?: FrameName): void;
  /** Drops a toast that is still waiting. */
  unsay(text: string): void;
  /** Shows and sounds a flap. */
  showFlap(): void;
  /** Opens the share sheet with a card: by default, the one that WeChat's menu would share. */
  share(card?: ShareCard): void;
}

/** A folder of src/features/. It is called once, at launch. */
export type Feature = (game: GameContext) => Destinations;
