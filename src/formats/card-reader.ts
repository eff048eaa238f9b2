import { type Link, linkKeysOf, readLink } from './link';

/** How WeChat says that the game was opened, at launch or on a return. Nothing in it can be trusted. */
export interface LaunchOptions {
  readonly query?: unknown;
  readonly shareTicket?: unknown;
  readonly scene?: unknown;
}

/** WeChat's scene numbers for its lists of recent and kept games, a floating window and a desktop icon. */
const PLAIN_SCENES: readonly unknown[] = [1001, 1023, 1038, 1089, 1090, 1103, 1104, 1131, 1187, 1256, 1257, 1271, 1273];
/** A phone's share sheet hides the game within this time. A PC's never does. */
const SHEET_OPENS_WITHIN_MS = 10_000;
const DOUBLE_TAP_MS = 1000;

/**
 * Tells a tap on a share card from a plain return to the game. A plain return should have no query, but some clients
 * repeat an old one: from the list of recent games, and on Android after the share sheet.
 */
export class CardReader {
  /** The queries that a client might repeat. */
  private firstQuery: string | undefined;
  private lastQuery: string | undefined;
  /** When a share began that the player has not yet come back from. */
  private sharedAt: number | undefined;
  private hasLeftToShare = false;

  noteShare(): void {
    this.sharedAt = Date.now();
  }

  noteLeaving(): void {
    this.hasLeftToShare ||= this.msSinceShare < SHEET_OPENS_WITHIN_MS;
  }

  /** A press shows that the share sheet is closed, unless it is the second half of a double tap on Share. */
  notePress(): void {
    if (this.msSinceShare > DOUBLE_TAP_MS) this.endShare();
  }

  read(options: LaunchOptions | undefined): Link | undefined {
    const isFromSharing = this.hasLeftToShare || this.msSinceShare < SHEET_OPENS_WITHIN_MS;
    this.endShare();
    const link = readLink(options?.query, options?.shareTicket);
    if (!link) return undefined;
    const query = linkKeysOf(options?.query);
    const isKnown = query === this.firstQuery || query === this.lastQuery;
    if (isKnown && (isFromSharing || PLAIN_SCENES.includes(options?.scene))) return undefined;
    this.firstQuery ??= query;
    this.lastQuery = query;
    return link;
  }

  private get msSinceShare(): number {
    return this.sharedAt === undefined ? Infinity : Math.abs(Date.now() - this.sharedAt);
  }

  private endShare(): void {
    this.sharedAt = undefined;
    this.hasLeftToShare = false;
  }
}
