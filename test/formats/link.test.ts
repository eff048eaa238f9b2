import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flyAsModel } from '../../scripts/fairness/model-player';
import { flightOf } from '../../scripts/fairness/sample-run';
import { seededRandom } from '../../scripts/lib/random';
import { challengeQuery, readLink } from '../../src/formats/link';
import { MODES } from '../../src/rules/modes';
import { isGenuine, record, replay } from '../../src/rules/run';
import { SEED_LIMIT, SeededCourse } from '../../src/rules/seeded-course';
import { currentRules, VERSION_1 } from '../../src/rules/versions';

const open = (query) => readLink({ f: query.slice(2) });
/** A run without its course's working memory, to compare. */
const plain = ({ course: { rules, mode, seed }, ...rest }) => ({ version: rules.version, mode, seed, ...rest });
const hundred = flightOf('classic', SEED_LIMIT - 1, 100);

test('any flight comes back from its link, which has only safe characters', () => {
  const waits = fc.array(fc.integer({ min: 1, max: 75 }), { maxLength: 50 });
  fc.assert(
    fc.property(fc.constantFrom(...MODES), fc.nat(2_000_000), waits, (mode, seed, gaps) => {
      let tick = -1;
      const run = record(replay({ course: new SeededCourse(mode, seed), flaps: gaps.map((gap) => (tick += gap)) }));
      expect(challengeQuery(run)).toMatch(/^f=[A-Za-z0-9._-]{1,510}$/);
      expect(plain(open(challengeQuery(run)).run)).toEqual(plain(run));
    }),
  );
});

test('a wait too long for one character comes back too', () => {
  const run = record(replay({ course: new SeededCourse('classic', 1, VERSION_1), flaps: [0, 10, 20, 30, 40, 104] }));
  expect(challengeQuery(run)).toBe('f=1.c.1.0.AJJJJ_A.e');
  expect(plain(open(challengeQuery(run)).run)).toEqual(plain(run));
});

test('a 100-point ghost fits whole, from the search and from a model player', () => {
  const models = [1, 2, 3].map((seed) =>
    record(flyAsModel(new SeededCourse('seasons', seed, VERSION_1), 15, seededRandom(seed))),
  );
  expect(Math.max(...models.map(({ score }) => score))).toBeGreaterThan(100);
  for (const run of [hundred, ...models]) expect(plain(open(challengeQuery(run)).run)).toEqual(plain(run));
});

test('a longer flight is cut to 512 characters, and keeps its score and the start of its ghost', () => {
  const long = flightOf('classic', 5, 400);
  const { run } = open(challengeQuery(long));
  expect(challengeQuery(long)).toHaveLength(512);
  expect(plain(run)).toEqual({ ...plain(long), flaps: long.flaps.slice(0, run.flaps.length), isWhole: false });
  expect(run.flaps.length).toBeGreaterThan(490);
});

test('a link cut anywhere gives the true score or nothing, and the challenge once the score is whole', () => {
  const query = challengeQuery(hundred);
  for (let length = 2; length < query.length; length++) {
    const link = open(query.slice(0, length));
    expect(link.kind).toBe(length >= 'f=1.c.hra0hr.100.'.length ? 'challenge' : 'damaged');
    if (link.run) expect(link.run).toMatchObject({ course: { seed: hundred.course.seed }, score: 100, isWhole: false });
  }
});

const genuine = challengeQuery(flightOf('classic', 5, 12)).slice(2);

test.each([
  ['empty', ''],
  ['junk', '{"a":1}'],
  ['percent-encoded', genuine.replaceAll('.', '%2E')],
  ['oversize', `1.c.5.0.${'A'.repeat(5_000_000)}`],
  ['a raised score', genuine.replace('.12.', '.13.')],
  ['a score below what a cut ghost already has', genuine.replace('.12.', '.2.').slice(0, -4)],
  ['flaps after the crash', genuine.replace('.e', '___AAA.e')],
  ['an unknown mode', genuine.replace('.c.', '.x.')],
  ['a seed out of range', '1.c.zzzzzz.0.A.e'],
  ['a day out of range', '1.d.hra0hr.0.A.e'],
  ['version 0', `0${genuine.slice(1)}`],
  ['not text', { length: 3 }],
  ['null', null],
])('%s is damaged', (_, f) => {
  expect(readLink({ f })).toEqual({ kind: 'damaged' });
});

test('a newer version says so, whatever follows its number', () => {
  expect([readLink({ f: `${currentRules().version + 1}.anything` }), readLink({ f: '17.c.5.3.AB.e' })]).toEqual([
    { kind: 'newer' },
    { kind: 'newer' },
  ]);
});

test("foreign keys are ignored, and only a group's card opens its ranking", () => {
  expect(readLink({ f: genuine, utm_source: 'x' }).kind).toBe('challenge');
  for (const query of [{ utm_source: 'x' }, {}, undefined, null, 'f'])
    expect(readLink(query, 'ticket')).toBeUndefined();
  expect(readLink({ g: '1' }, 'ticket')).toEqual({ kind: 'group', shareTicket: 'ticket' });
});

test('fuzzed links never throw, and whatever is accepted is genuine', () => {
  const mutated = fc
    .tuple(fc.nat(genuine.length), fc.nat(3), fc.stringMatching(/^[\w.%-]{0,4}$/))
    .map(([at, cut, text]) => genuine.slice(0, at) + text + genuine.slice(at + cut));
  const shaped = fc.stringMatching(/^1\.[csd]\.[0-9a-z]{1,6}\.[0-9]{1,2}\.[\w-]{0,80}(\.e)?$/);
  fc.assert(
    fc.property(fc.oneof(mutated, shaped, fc.string({ unit: 'binary' }), fc.jsonValue()), (f) => {
      const link = readLink({ f });
      if (link.kind === 'challenge') expect(isGenuine(link.run)).toBe(true);
      else expect(['damaged', 'newer']).toContain(link.kind);
    }),
    { numRuns: 5000 },
  );
});
