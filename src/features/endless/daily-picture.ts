import { dailyNumber } from '../../formats/calendar';
import { Flight } from '../../rules/flight';
import type { Run } from '../../rules/run';
import { GATES_PER_SEASON, yearOf } from '../../rules/seasons';
import type { Brush } from '../../ui/card-brush';
import { Colour } from '../../ui/colours';
import type { Translate } from '../../ui/words';

const SEASON_COLOURS = { spring: 0xe0608c, summer: Colour.jade, autumn: 0xb8501e, winter: 0x3f78c0 };
const MARK_RADIUS = 17;

export interface Daily {
  readonly run: Run;
  readonly tries: number;
  readonly streak: number;
}

/** For each gate that a run passed, whether it was a perfect. */
function perfectsOf(run: Run): boolean[] {
  const flight = new Flight(run.course, run);
  const gates: boolean[] = [];
  while (flight.phase === 'flying' && flight.score < run.score) {
    flight.step();
    if (flight.gates > gates.length) gates.push(flight.perfectStreak > 0);
  }
  return gates;
}

/** A row of marks for each season of the year in which the run ended: a dot for a gate, gold in it for a perfect. */
export function paintDaily(brush: Brush, t: Translate, { run, tries, streak }: Daily): void {
  const { seasons, seed } = run.course;
  const gates = perfectsOf(run);
  const year = yearOf(seasons, gates.length);
  brush.page(t('dailyHeading', dailyNumber(seed)));
  brush.stamp('bird/vermilion/1', 62, 126, 0.9);
  brush.write(String(run.score), Colour.vermilion, 108, 124, 131, 176, 'left');
  const notes = [t('dailyTry', tries), t('streak', streak)];
  if (year > 0) notes.push(t('year', year + 1));
  notes.forEach((note, line) => {
    brush.write(note, Colour.ink, 32, 484, 128 + (line - (notes.length - 1) / 2) * 36, 176, 'right');
  });
  seasons.forEach(({ name }, row) => {
    const y = 212 + row * 52;
    const colour = SEASON_COLOURS[name];
    brush.write(t(name), colour, t(name).length > 2 ? 20 : 36, 54, y + 1, 88);
    for (let column = 0; column < GATES_PER_SEASON; column++) {
      const gate = (year * seasons.length + row) * GATES_PER_SEASON + column;
      const x = 121 + column * 39;
      if (gate === gates.length) brush.write('×', Colour.ink, 60, x, y + 2, 60);
      else brush.pill(gate < gates.length ? colour : Colour.shadedPaper, MARK_RADIUS, x, y);
      if (gates[gate]) brush.pill(0xffd84d, MARK_RADIUS - 6, x, y);
    }
  });
}
