import { DEEDS } from '../formats/progress-text';
import { MODES } from '../rules/modes';
import { ghostScore } from './ghosts';
import { LEVEL_COUNT } from './levels';
import { copyOf, newSave, type Save } from './save';

type Texts = Record<string, string>;

const keysOf = <T extends object>(table: T): (keyof T)[] => Object.keys(table) as (keyof T)[];

const triesOn = ({ dailyTries }: Save, day: number): number => (dailyTries.day === day ? dailyTries.count : 0);

function raise(target: Record<string, number>, source: Record<string, number>): void {
  // A later version may keep other things than numbers here.
  for (const [key, value] of Object.entries(source))
    if (typeof value === 'number') target[key] = Math.max(target[key] ?? 0, value);
}

/** The entries of `table` that `other` does not have. */
const entriesOnlyIn = (table: Texts, other: Texts): [string, string][] =>
  Object.entries(table).filter(([key, text]) => other[key] !== text);

/** A draft is found by its text, since the other side may have moved it. One that both sides edited becomes two. */
function mergeDrafts(drafts: Texts, played: Texts, base: Texts): void {
  for (const [likelySlot, text] of entriesOnlyIn(base, played)) {
    const slot = [likelySlot, ...Object.keys(drafts)].find((key) => drafts[key] === text);
    if (slot !== undefined) delete drafts[slot];
  }
  for (const [ownSlot, text] of entriesOnlyIn(played, base)) {
    let free = 0;
    while (drafts[free] !== undefined) free++;
    drafts[drafts[ownSlot] === undefined ? ownSlot : free] = text;
  }
}

function mergeFlyer(merged: Save, played: Save, base: Save): void {
  const hasNewId = played.flyerId !== base.flyerId;
  if (merged.flyerId === base.flyerId) {
    merged.isNameChosen = played.isNameChosen || (!hasNewId && merged.isNameChosen);
    merged.flyerId = played.flyerId;
  }
  // Cards may have gone out under the id that loses, and those runs are still the player's.
  const givenUpId = hasNewId && played.flyerId !== merged.flyerId ? played.flyerId : '';
  const ids = `${merged.sentAs} ${played.sentAs} ${givenUpId}`.split(' ').filter(Boolean);
  merged.sentAs = [...new Set(ids)].join(' ');
}

/**
 * Merges into the stored save the play that turned `base` into `played`. That play began from a blank save if storage
 * was unreadable at launch, and from an older one if the game is open in another window too.
 */
export function mergeSaves(stored: Save, played: Save, base: Save = newSave()): Save {
  const merged = copyOf(stored);
  const blank = newSave();
  for (const group of ['best', 'peaks', 'restored', 'restoredStreaks'] as const) raise(merged[group], played[group]);
  for (const mode of MODES) raise(merged.periods[mode], played.periods[mode]);
  for (const [level, bits] of Object.entries(played.seals)) merged.seals[level] = (merged.seals[level] ?? 0) | bits;
  merged.piecesMet |= played.piecesMet;
  for (const [key, text] of entriesOnlyIn(played.ghosts, stored.ghosts)) {
    if (ghostScore(played, key) > ghostScore(stored, key)) merged.ghosts[key] = text;
  }

  const sum = (count: (save: Save) => number): number => count(played) + Math.max(0, count(stored) - count(base));
  for (const key of keysOf(blank.totals)) merged.totals[key] = sum(({ totals }) => totals[key]);
  for (const deed of DEEDS) merged.deeds[deed] = sum(({ deeds }) => deeds[deed]);
  const hasNewTries = played.dailyTries.count > triesOn(base, played.dailyTries.day);
  const { day } = (hasNewTries ? played : stored).dailyTries;
  merged.dailyTries = { day, count: sum((save) => triesOn(save, day)) };

  mergeDrafts(merged.drafts, played.drafts, base.drafts);
  for (const [course] of entriesOnlyIn(base.keptCards, played.keptCards)) delete merged.keptCards[course];
  for (const [course, card] of entriesOnlyIn(played.keptCards, base.keptCards)) merged.keptCards[course] = card;
  if (base.isEndingOwed) merged.isEndingOwed &&= played.isEndingOwed;
  else merged.isEndingOwed ||= played.isEndingOwed && !stored.seals[LEVEL_COUNT - 1];
  mergeFlyer(merged, played, base);
  for (const key of keysOf(blank.settings)) {
    if (played.settings[key] !== base.settings[key]) Object.assign(merged.settings, { [key]: played.settings[key] });
  }
  return merged;
}
