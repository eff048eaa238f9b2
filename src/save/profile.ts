import { CardBests } from './card-bests';
import { mergeSaves } from './merge-saves';
import { readSave } from './read-save';
import { newSave, type Save, type Settings } from './save';
import type { Storage } from './storage';

const SAVE_KEY = 'save';
const BACKUP_KEY = 'save.damaged';
/** A save with more daily and weekly scores than this, about a year of play, is slow to write. */
const LONG_SAVE = 400;
/** Delays a slow write past the current frame, but keeps it within the freeze that follows a crash. */
const AFTER_A_FRAME_MS = 20;

const textOf = (stored: unknown): string =>
  typeof stored === 'object' && stored ? JSON.stringify(stored) : String(stored ?? '');

/** The player's save in memory, and the only code that reads and writes it. */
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
  /** A stored value that was partly invalid, and is yet to be backed up. */
  private damaged: unknown;
  private isLong = false;
  /** What storage held when it was last read or written. If it holds anything else, another window has written it. */
  private storedText = '';

  constructor(private readonly storage: Storage) {
    this.cardBests = new CardBests(storage);
    this.tryToRead();
  }

  get settings(): Settings {
    return this.save.settings;
  }

  /** `watcher` hears of each change, and of a stored save that has been merged in since launch. */
  watchSettings(watcher: () => void): void {
    this.watchers.push(watcher);
  }

  tryToRead(): boolean {
    return this.hasRead || this.catchUp();
  }

  /** Merges in whatever has been stored since the last read or write. False if the save has never been read. */
  catchUp(): boolean {
    try {
      const stored = this.storage.read(SAVE_KEY);
      const text = textOf(stored);
      if (this.hasRead && text === this.storedText) return true;
      const { save, damaged } = readSave(stored);
      // A save that is wiped or spoilt under a running game is no reason to forget the one in memory.
      if (!this.hasRead || (text !== '' && !damaged)) {
        this.save = mergeSaves(save, this.save, readSave(this.storedText).save);
        this.storedText = text;
      }
      if (damaged) this.damaged = stored;
      this.isLong = Object.values(save.periods).reduce((sum, each) => sum + Object.keys(each).length, 0) > LONG_SAVE;
    } catch {
      return this.hasRead;
    }
    this.hasRead = true;
    this.tellWatchers();
    return true;
  }

  change(settings: Partial<Settings>): void {
    this.commit({ ...this.save, settings: { ...this.settings, ...settings } });
    this.tellWatchers();
  }

  commit(save: Save): void {
    this.save = save;
    this.write();
  }

  /** `commit` for a frame that must not be late: a long save takes milliseconds to write, so its write is deferred. */
  commitInFrame(save: Save): void {
    this.save = save;
    if (this.isLong) setTimeout(() => this.write(), AFTER_A_FRAME_MS);
    else this.write();
  }

  write(): void {
    this.unsaved = !this.catchUp();
    if (this.unsaved) return;
    try {
      if (this.damaged !== undefined) this.backUpDamaged();
      const save = this.withRunSoFar(this.save);
      this.storage.write(SAVE_KEY, save);
      this.storedText = textOf(save);
    } catch {
      this.unsaved = true;
    }
  }

  private tellWatchers(): void {
    for (const watcher of this.watchers) watcher();
  }

  /** Takes the first free key, so that a second damaged save does not replace the first. */
  private backUpDamaged(): void {
    let key = BACKUP_KEY;
    for (let copy = 2; this.storage.read(key); copy++) key = `${BACKUP_KEY}.${copy}`;
    this.storage.write(key, this.damaged);
    this.damaged = undefined;
  }
}
