import type { Profile } from '../../save/profile';
import { MOST_DRAFTS, replaceDraft } from './drafts';
import { storeCard } from './kept-cards';

export interface DraftRow {
  readonly text: string;
  slot: string;
  isDeleted: boolean;
  /** A deleted course's card, which Undo brings back with it. */
  card?: string | undefined;
}

/** The drafts as rows with stable positions. A deleted draft keeps its row, so that it can be restored. */
export class DraftList {
  private rows: DraftRow[] = [];
  /** The latest is last. */
  private deleted: DraftRow[] = [];

  constructor(private readonly profile: Profile) {}

  /** Sorts the rows and forgets old deletions. Rows move, so call it only before the list is shown. */
  tidy(): void {
    this.deleted = this.deleted.slice(-MOST_DRAFTS);
    this.rows = [...this.deleted];
    this.rows = [...this.read()].sort((a, b) => Number(a.slot) - Number(b.slot));
  }

  /** Drafts that have no row yet, from a save that was read late, go at the end. */
  read(): readonly DraftRow[] {
    this.profile.tryToRead();
    const unmatched = this.rows.filter(({ isDeleted }) => !isDeleted);
    for (const [slot, text] of Object.entries(this.profile.save.drafts)) {
      const alike = unmatched.filter((row) => row.text === text);
      const row = alike.find((each) => each.slot === slot) ?? alike[0];
      if (row) {
        row.slot = slot;
        unmatched.splice(unmatched.indexOf(row), 1);
      } else this.rows.push({ text, slot, isDeleted: false });
    }
    return this.rows;
  }

  remove(row: DraftRow): void {
    if (row.isDeleted) return;
    row.slot = replaceDraft(this.profile, row.text, undefined, row.slot);
    row.card = this.profile.save.keptCards[row.text];
    if (row.card) storeCard(this.profile, row.text, undefined);
    row.isDeleted = true;
    this.deleted.push(row);
  }

  /** Restores a deleted draft, even if that exceeds `MOST_DRAFTS`. */
  restore(row: DraftRow): void {
    if (!row.isDeleted) return;
    row.slot = replaceDraft(this.profile, undefined, row.text, row.slot);
    if (row.card) storeCard(this.profile, row.text, row.card);
    row.isDeleted = false;
    this.deleted = this.deleted.filter((other) => other !== row);
  }
}
