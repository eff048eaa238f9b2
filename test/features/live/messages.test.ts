import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findWay } from '../../../scripts/fairness/search';
import { Match } from '../../../src/features/live/match';
import { LIVE_VERSION, messageFromText, messageToText, NOT_FLYING, roomMark } from '../../../src/features/live/message';
import { roundCourse } from '../../../src/features/live/round-course';
import { LiveSession } from '../../../src/features/live/session';
import { toDigits } from '../../../src/formats/alphabet';
import { readLink, roomQuery } from '../../../src/formats/link';
import { arePiecesSound } from '../../../src/rules/listed-course';
import { replay } from '../../../src/rules/run';
import { currentRules } from '../../../src/rules/versions';
import { parseQuery } from '../../support/query';

const me = { id: 1, bird: 0 };
const flyer = { id: 70_000, bird: 5 };
const message = {
  room: 65,
  flyer,
  step: 1,
  clock: 2500,
  flown: 150,
  digests: [9, 0, 4095],
  logs: [{ round: 0, flyer, waits: 'Aiij' }],
};
const TEXT = `1r${currentRules().version}.RFwFABAJxCWAJAA__BB.ARFwFAiij`;

test('a message has one text, and another version is told from toDestroy', () => {
  expect([messageToText(message), messageFromText(TEXT)]).toEqual([TEXT, message]);
  expect(['2r1.x', '1r9', 'hello', '', null, { msg: TEXT }, TEXT + 'A'.repeat(2000)].map(messageFromText)).toEqual([
    'otherVersion',
    'otherVersion',
    ...Array(5).fill(undefined),
  ]);
});

test('no run of messages breaks a session, or fills it without bound', () => {
  const digits = (least, most) => fc.stringMatching(new RegExp(`^[A-Ca-z_]{${least},${most}}$`));
  const shaped = fc
    .tuple(
      digits(17, 17),
      fc.array(
        digits(4, 60).map((log) => `A${log}`),
        { maxLength: 3 },
      ),
    )
    .map(([head, logs]) => [LIVE_VERSION, head + toDigits(roomMark('token'), 2), ...logs].join('.'));
  fc.assert(
    fc.property(fc.array(fc.oneof(shaped, fc.string(), fc.anything()), { minLength: 30, maxLength: 60 }), (texts) => {
      const session = new LiveSession(
        me,
        'token',
        true,
        (text) => expect(messageFromText(text)).toMatchObject({ flyer: me }),
        () => ({}),
      );
      for (const text of texts) {
        session.hear(text);
        session.race.advance(50);
        session.update(50);
      }
      expect(session.race.flights.length).toBeLessThanOrEqual(21);
      expect(session.match.totals.filter(({ score }) => !(score >= 0 && score <= 300))).toEqual([]);
    }),
    { numRuns: 25 },
  );
});

test('a score is what the flaps fly, however far the sender claims to have flown', () => {
  const match = new Match(me, 'token');
  match.hear({ ...message, flown: 4000 });
  match.hear({ ...message, step: 2, flown: NOT_FLYING, logs: [] });
  expect(match.totals).toEqual([
    { flyer, score: replay({ course: roundCourse('token', 1), flaps: [0, 35, 70, 106] }).score },
  ]);
  expect(match.totals[0].score).toBeLessThan(20);
});

test('a late message from another room starts nothing in this one', () => {
  const stepsAfter = ['another', 'token'].map((token) => {
    const session = new LiveSession(
      me,
      'token',
      true,
      () => undefined,
      () => ({}),
    );
    session.hear(messageToText({ ...message, room: roomMark(token) }));
    return session.match.step;
  });
  expect(stepsAfter).toEqual([0, 1]);
});

test('a countdown that is heard just before the first frame back from the chat is not hurried by the time away', () => {
  const match = new Match(me, 'token');
  const clocks = [
    [-3000, 4000],
    [-1500, 1500],
    [-1400, 200],
  ].map(([clock, ms]) => {
    match.hear({ ...message, clock });
    match.update(ms);
    return match.clock;
  });
  expect(clocks).toEqual([-3000, -1500, -1300]);
});

test('a phone that claims to fly for ever cannot hold a round open', () => {
  const match = new Match(me, 'token');
  for (let ms = 0; ms < 48_000; ms += 100) {
    match.hear({ ...message, clock: ms });
    match.update(100);
  }
  expect(match.step).toBe(2);
});

test('every round can be flown to its last gate with the usual margin, and the rounds differ', () => {
  const courses = [1, 2, 3, 5, 6, 7].map((step) => roundCourse('a token', step));
  for (const course of courses) {
    expect([arePiecesSound(course.pieces), replay({ course, flaps: findWay(course, 20).flaps }).gates]).toEqual([
      true,
      20,
    ]);
  }
  expect(new Set(courses.map(({ pieces }) => JSON.stringify(pieces))).size).toBe(6);
  expect(new Set(courses.slice(0, 3).map(({ place }) => place)).size).toBe(3);
});

test('any token survives a card, decoded or not, and a cut one is refused', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', minLength: 1, maxLength: 200 }), (token) => {
      const query = roomQuery(token);
      expect([decodeURIComponent(query), readLink(parseQuery(query))]).toEqual([query, { kind: 'room', token }]);
      expect(readLink(parseQuery(query.slice(0, -1)))).toEqual({ kind: 'damaged' });
    }),
  );
});
