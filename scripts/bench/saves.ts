import { flapsToText } from '../../src/formats/alphabet';
import { chinaDay, weekOf } from '../../src/formats/calendar';
import { courseToText } from '../../src/formats/course-text';
import { runToText } from '../../src/formats/run-text';
import { newSave, type Save } from '../../src/save/save';
import { readLevels } from '../assets/levels';
import { flightOf } from '../fairness/sample-run';
import { TEST_DATE } from '../simulator/driver/test-phone';

const DAYS = 3653;
const DRAFTS = 6;
const DAILY_GHOSTS = 7;

/** Some way in, so that a short run brings no record, offer or feat. */
export const USUAL_SAVE = { best: { classic: 12 }, totals: { flights: 60, gates: 200 } };

/** Ten years of every mode on every day, with long ghosts, every level flown and the drafts full. */
export function tenYearsSave(): Save {
  const save = newSave();
  const today = chinaDay(TEST_DATE);
  for (let day = today - DAYS + 1; day <= today; day++) {
    save.periods.daily[day] = 40 + (day % 90);
    save.periods.classic[weekOf(day)] = save.periods.seasons[weekOf(day)] = 30 + (day % 70);
    if (day > today - DAILY_GHOSTS) save.ghosts[`daily-${day}`] = runToText(flightOf('daily', day, 60));
  }
  for (const mode of ['classic', 'seasons'] as const) {
    const run = flightOf(mode, 1, 200);
    save.ghosts[mode] = runToText(run);
    save.best[mode] = run.score;
  }
  readLevels().forEach(({ course, flaps, score }, level) => {
    save.seals[level] = 7;
    save.ghosts[`level-${level}`] = `${score}.${flapsToText(flaps)}`;
    if (level < DRAFTS) save.drafts[level] = `${courseToText(course)}.${flapsToText(flaps)}`;
  });
  Object.assign(save.totals, { flights: 40_000, gates: 400_000, feathers: 9000, nearMisses: 20_000 });
  return save;
}
