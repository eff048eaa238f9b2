import { expect, test } from 'vitest';
import { seededRandom } from '../../scripts/lib/random';
import { LONGEST_QUERY, madeQuery, readLink } from '../../src/formats/link';
import { runFromText } from '../../src/formats/run-text';
import { pixels } from '../../src/rules/field';
import { Flight } from '../../src/rules/flight';
import { arePiecesSound, GRID, ListedCourse } from '../../src/rules/listed-course';
import { replay } from '../../src/rules/run';
import made from '../fixtures/made-link.json';
import { cruise } from '../support/made';

const good = made.query.slice('f='.length);
const kindOf = (f) => readLink({ f }).kind;

test('the released form reads as the same course and flight, and is written the same', () => {
  const { run } = readLink({ f: good });
  const pieces = made.pieces.map((piece) => ({ ...piece, x: pixels(piece.x), y: pixels(piece.y) }));
  expect(run).toMatchObject({ course: { place: made.place, pieces }, flaps: made.flaps, score: made.score });
  expect(madeQuery(run)).toBe(made.query);
});

test('a reader that knows only runs asks for a newer version', () => {
  expect(runFromText(good)).toBe('newer');
});

test.each([
  ['a flight that falls short', good.slice(0, -4), 'damaged'],
  ['flaps after the finish', `${good}___A`, 'damaged'],
  ['no pieces', madeQuery(cruise(new ListedCourse('spring', []))).slice(2), 'damaged'],
  ['later rules', good.replace('100.1.', '100.99.'), 'newer'],
  ['a later kind of piece', good.replace('100.1.CA', '100.1.C_'), 'newer'],
])('%s is refused', (_, text, kind) => expect(kindOf(text)).toBe(kind));

test('any text is refused, or is a sound course that its flight finishes, within a minute of ticks', () => {
  const random = seededRandom(15);
  const below = (limit) => Math.floor(random() * limit);
  const letters = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
  const noise = (length, from = letters) => Array.from({ length }, () => from[below(from.length)]).join('');
  const ride = { kind: 'crane', x: GRID.mostX, y: GRID.leastY, size: 2 };
  const goods = [good, madeQuery(cruise(new ListedCourse('winter', [ride]))).slice(2)];
  const mutated = (text) => {
    const at = below(text.length);
    return text.slice(0, at) + noise(below(2), `${letters}..%鸟\n`) + text.slice(at + below(3));
  };
  const makers = [
    () => `100.${noise(below(600), `${letters}.%&=鸟`)}`,
    () => `100.1.A${noise(4 * below(33), 'ABCMNkl')}.${noise(below(400))}`,
    () => mutated(goods[below(2)]),
    () => mutated(mutated(mutated(good))),
  ];
  const { step } = Flight.prototype;
  const kinds = new Set();
  let [ticks, mostTicks] = [0, 0];
  Flight.prototype.step = function () {
    ticks++;
    return step.call(this);
  };
  try {
    for (let round = 0; round < 2000; round++) {
      const f = makers[round % makers.length]();
      ticks = 0;
      const { kind, run } = readLink({ f });
      mostTicks = Math.max(mostTicks, ticks);
      kinds.add(kind);
      if (kind !== 'made') continue;
      const checks = [
        arePiecesSound(run.course.pieces),
        replay(run).hasFinished,
        madeQuery(run).length <= LONGEST_QUERY,
      ];
      expect(checks, f).toEqual([true, true, true]);
    }
  } finally {
    Flight.prototype.step = step;
  }
  expect([...kinds].sort()).toEqual(['damaged', 'made', 'newer']);
  expect(mostTicks).toBeGreaterThan(3000);
  expect(mostTicks).toBeLessThanOrEqual(3600);
});
