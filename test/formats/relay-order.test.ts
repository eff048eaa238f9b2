import { expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { relayQuery } from '../../src/formats/link';
import { byScore, carrierOf } from '../../src/formats/relay';
import { runFromText, runToText } from '../../src/formats/run-text';
import { pixels } from '../../src/rules/field';
import { ListedCourse } from '../../src/rules/listed-course';
import { record, replay } from '../../src/rules/run';
import { cruise } from '../support/made';
import { linkOf } from '../support/query';

const entry = (id, run) => ({ ...run, flyer: { id, bird: 1 } });
const idsIn = (query) => linkOf(query).relay.map(({ flyer }) => flyer.id);
const run = flightOf('classic', 9, 1);

test('of equal scores, the earlier flown stands higher', () => {
  const newestFirst = [3, 5, 3, 5].map((score, index) => entry(4 - index, { ...run, score }));
  expect(byScore(newestFirst).map(({ flyer }) => flyer.id)).toEqual([1, 3, 2, 4]);
});

test('a made course travels with its shortest finish, which leaves the most room for the others', () => {
  const course = new ListedCourse('spring', [{ kind: 'feather', x: pixels(900), y: pixels(608), size: 0 }]);
  const long = record(replay({ course, flaps: Array.from({ length: 60 }, (_, flap) => 12 * flap) }));
  const short = cruise(course);
  expect([carrierOf([long, short]), carrierOf([short, long])]).toEqual([short, short]);
});

test('a link that has been added to by hand still has six birds at most, and each once', () => {
  const six = relayQuery([1, 2, 3, 4, 5, 6].map((id) => entry(id, run)));
  const seventh = relayQuery([entry(1, run), entry(7, run)])
    .split('.')
    .at(-1);
  expect(idsIn(`${six}.${seventh}`)).toEqual([1, 2, 3, 4, 5, 6]);
  expect(idsIn(`${relayQuery([entry(1, run), entry(2, run)])}.AAHB`)).toEqual([1, 2]);
});

test('a run that just fits keeps its crash, and one character less costs only that', () => {
  const { length } = runToText(run);
  const cuts = [length, length - 1].map((longest) => runToText(run, longest));
  expect(cuts.map((text) => text.length)).toEqual([length, length - 1 - '.'.length]);
  expect(cuts.map(runFromText)).toMatchObject([
    { score: 1, isWhole: true },
    { score: 1, isWhole: false },
  ]);
});
