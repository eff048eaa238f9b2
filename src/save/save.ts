// The save's shape. docs/formats.md describes it.
import type { DEEDS } from '../formats/progress-text';
import type { Mode } from '../rules/modes';

const SAVE_VERSION = 1;

export interface Settings {
  sound: boolean;
  music: boolean;
  vibration: boolean;
  reducedMotion: boolean;
  /** `auto`, or a language's code. Any other text is a later version's: it is kept, and read as `auto`. */
  language: string;
  /** As with `language`, an unknown name is kept. */
  bird: string;
  /** Whether the player has agreed to rankings. Nothing goes to the cloud before. */
  rankings: boolean;
}

/** Best scores by week number or day number. */
export type ScoresByPeriod = Record<string, number>;

export interface Save {
  version: number;
  best: Record<Mode, number>;
  /** Never pruned, so a wrong clock cannot push out a real score. Weeks; days for the daily course. */
  periods: Record<Mode, ScoresByPeriod>;
  /** Recordings as text, by mode, `daily-<day>` or `level-<level>`. */
  ghosts: Record<string, string>;
  /** A bit for each seal won, by level. */
  seals: Record<string, number>;
  /** The player's own and kept courses as text, by slot. */
  drafts: Record<string, string>;
  /** The card that each kept course came on, as its link's query, by the course's text. */
  keptCards: Record<string, string>;
  /** Whether the last level was finished from a card while it was locked, and not since it opened. */
  isEndingOwed: boolean;
  /** A bit for each kind of piece that the game has introduced, by its row in `PIECES`. */
  piecesMet: number;
  /** What progress cards have brought from other devices. It counts for records and feats, and never for a ranking. */
  restored: Record<Mode | 'dailyStreak', number>;
  /** The daily streaks that progress cards have brought: how many days, by the last of them. */
  restoredStreaks: Record<string, number>;
  /** This device's number in relays and rooms, from which its name is made. 0 until it is first needed. */
  flyerId: number;
  /** Space-separated ids that also mean this player in relays: mostly `unsignedFlyer` ids of recent plain links. */
  sentAs: string;
  /** Whether the player has picked the name and colour that `flyerId` stands for. */
  isNameChosen: boolean;
  /** The last day on which the daily course was flown, and how often. */
  dailyTries: { day: number; count: number };
  totals: Record<'flights' | 'gates' | 'flaps' | 'ticks' | 'perfects' | 'nearMisses' | 'feathers', number>;
  peaks: Record<'journeyGates' | 'perfectStreak', number>;
  /** Counts for feats that no flight's totals show. */
  deeds: Record<(typeof DEEDS)[number], number>;
  settings: Settings;
}

export const newSave = (): Save => ({
  version: SAVE_VERSION,
  best: { classic: 0, seasons: 0, daily: 0 },
  periods: { classic: {}, seasons: {}, daily: {} },
  ghosts: {},
  seals: {},
  drafts: {},
  keptCards: {},
  isEndingOwed: false,
  piecesMet: 0,
  restored: { classic: 0, seasons: 0, daily: 0, dailyStreak: 0 },
  restoredStreaks: {},
  flyerId: 0,
  sentAs: '',
  isNameChosen: false,
  dailyTries: { day: 0, count: 0 },
  totals: { flights: 0, gates: 0, flaps: 0, ticks: 0, perfects: 0, nearMisses: 0, feathers: 0 },
  peaks: { journeyGates: 0, perfectStreak: 0 },
  deeds: { coursesMade: 0, friendRaces: 0, friendWins: 0 },
  settings: {
    sound: true,
    music: true,
    vibration: true,
    reducedMotion: false,
    language: 'auto',
    bird: 'vermilion',
    rankings: false,
  },
});

export const copyOf = (save: Save): Save => JSON.parse(JSON.stringify(save));
