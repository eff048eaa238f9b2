import { CardBests } from './card-bests';
import { mergeSaves } from './merge-saves';
import { readSave } from './read-save';
import { newSave, type Save, type Settings } from './save';

const SAVE_KEY = 'save';
const ASIDE_KEY = 'save.damaged';
/** Scores of days and weeks: about a year of daily play. */
const LONG_SAVE = 400;
/** Well within the time for which a crash freezes the picture. */
const AFTER_A_FRAME_MS = 20;

/** Both calls may throw. A missing key reads as `''`. */
export interface Storage {
  read(key: string): unknown;
  write(key: string, value: unknown): void;
}

/** The player's save in memory, and the one place that reads and writes it. */
export class Profile {
  save: Save = newSave();
  readonly cardBests: CardBests;
  /** Whether storage is behind `save`, after a failed write. */
  unsaved = false;
  /** Until the stored save has been read, nothing may be written over it. */
  hasRead = false;
  /** Counts a run that is under way into what is stored, in case the game is never shown again. */
  withRunSoFar: (save: Save) => Save = (save) => save;
  private readonly watchers: (() => void)[] = [];
  /** A stored value that could not be used whole, and is yet to be copied aside. */
  private damaged: unknown;
  private isLong = false;

  constructor(private readonly storage: Storage) {
    this.cardBests = new CardBests(storage);
    this.tryToRead();
  }

  get settings(): Settings {
    return this.save.settings;
  }

  /** `watcher` hears of each change, and of a save that could not be read at launch and now has been. */
  watchSettings(watcher: () => void): void {
    this.watchers.push(watcher);
  }

  tryToRead(): boolean {
    if (!this.hasRead && this.attempt(() => this.read())) this.tellWatchers();
    return this.hasRead;
  }

  change(settings: Partial<Settings>): void {
    this.commit({ ...this.save, settings: { ...this.settings, ...settings } });
    this.tellWatchers();
  }

  commit(save: Save): void {
    this.save = save;
    this.write();
  }

  /** The same, in a frame that must not be late. A long save takes the host milliseconds, so it is written just after. */
  commitInHaste(save: Save): void {
    this.save = save;
    if (this.isLong) setTimeout(() => this.write(), AFTER_A_FRAME_MS);
    else this.write();
  }

  write(): void {
    this.unsaved =
      !this.tryToRead() ||
      !this.attempt(() => {
        if (this.damaged !== undefined) this.keepAside();
        this.storage.write(SAVE_KEY, this.withRunSoFar(this.save));
      });
  }

  private tellWatchers(): void {
    for (const watcher of this.watchers) watcher();
  }

  private read(): void {
    const stored = this.storage.read(SAVE_KEY);
    const { save, damaged } = readSave(stored);
    this.save = mergeSaves(save, this.save);
    this.damaged = damaged ? stored : undefined;
    this.hasRead = true;
    this.isLong = Object.values(save.periods).reduce((sum, scores) => sum + Object.keys(scores).length, 0) > LONG_SAVE;
  }

  /** Takes the first free key, so that a second damaged save does not replace the first. */
  private keepAside(): void {
    let key = ASIDE_KEY;
    for (let copy = 2; this.storage.read(key); copy++) key = `${ASIDE_KEY}.${copy}`;
    this.storage.write(key, this.damaged);
    this.damaged = undefined;
  }

  private attempt(action: () => void): boolean {
    try {
      action();
      return true;
    } catch {
      return false;
    }
  }
}
