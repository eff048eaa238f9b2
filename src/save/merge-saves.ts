import { DEEDS } from '../formats/progress-text';
import { MODES } from '../rules/modes';
import { ghostScore } from './ghosts';
import { LEVEL_COUNT } from './levels';
import { countTries } from './records';
import { copyOf, newSave, type Save } from './save';

function raise(target: Record<string, number>, source: Record<string, number>): void {
  for (const [key, value] of Object.entries(source)) target[key] = Math.max(target[key] ?? 0, value);
}

/** When storage is unreadable at launch, play starts from a blank save. This merges that play into the stored save. */
export function mergeSaves(stored: Save, played: Save): Save {
  const merged = copyOf(stored);
  raise(merged.best, played.best);
  raise(merged.peaks, played.peaks);
  for (const mode of MODES) raise(merged.periods[mode], played.periods[mode]);
  for (const key of Object.keys(played.totals) as (keyof Save['totals'])[]) merged.totals[key] += played.totals[key];
  for (const [key, text] of Object.entries(played.ghosts)) {
    if (ghostScore(played, key) > ghostScore(stored, key)) merged.ghosts[key] = text;
  }
  for (const [level, bits] of Object.entries(played.seals)) merged.seals[level] = (merged.seals[level] ?? 0) | bits;
  for (const draft of Object.values(played.drafts)) {
    let slot = 0;
    while (merged.drafts[slot] !== undefined) slot++;
    merged.drafts[slot] = draft;
  }
  Object.assign(merged.keptCards, played.keptCards);
  merged.isEndingOwed ||= played.isEndingOwed && !stored.seals[LEVEL_COUNT - 1];
  if (merged.flyerId === 0) Object.assign(merged, { flyerId: played.flyerId, isNameChosen: played.isNameChosen });
  // Cards may have gone out under the blank save's id, and those runs are still the player's.
  const givenUpId = played.flyerId === merged.flyerId ? 0 : played.flyerId;
  merged.sentAs = [merged.sentAs, played.sentAs, givenUpId].filter(Boolean).join(' ');
  if (played.dailyTries.count > 0) countTries(merged, played.dailyTries.day, played.dailyTries.count);
  merged.piecesMet |= played.piecesMet;
  for (const deed of DEEDS) merged.deeds[deed] += played.deeds[deed];
  const blank = newSave().settings;
  for (const key of Object.keys(blank) as (keyof Save['settings'])[]) {
    if (played.settings[key] !== blank[key]) Object.assign(merged.settings, { [key]: played.settings[key] });
  }
  return merged;
}
