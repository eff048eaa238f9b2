import { expect, onTestFinished, test, vi } from 'vitest';
import { Match } from '../../../src/features/live/match';
import { messageFromText, messageToText } from '../../../src/features/live/message';
import { LiveSession } from '../../../src/features/live/session';

const FRAME_MS = 20;
const me = { id: 7, bird: 0 };

/** A session, and a twin that never gives up its id, as in the game's first release. */
function besideOldTwin(isHost) {
  const old = new Match(me, 'token');
  const sent = [];
  const session = new LiveSession(
    me,
    'token',
    isHost,
    (text) => sent.push(text),
    () => ({}),
  );
  function pass(ms, withTwin) {
    for (let passed = 0; passed < ms; passed += FRAME_MS) {
      session.race.advance(FRAME_MS);
      session.update(FRAME_MS);
      old.update(FRAME_MS);
      if (withTwin && passed % 260 === 0) session.hear(messageToText(old.message()));
      for (const text of sent.splice(0)) {
        session.hear(text);
        if (withTwin) old.hear(messageFromText(text));
      }
    }
  }
  return { old, session, pass };
}

test.each([true, false])('a phone gives way to a twin that never would (host: %s)', (isHost) => {
  const { old, session, pass } = besideOldTwin(isHost);
  pass(4000, true);
  expect([[...session.match.peers.keys()], [...old.peers.keys()]]).toEqual([[7], [session.match.me.id]]);
});

test('one that gives way after flying takes its flaps with it', () => {
  const { session, pass } = besideOldTwin(false);
  session.hear(messageToText({ ...session.match.message(), flyer: { id: 8, bird: 0 }, step: 1, clock: -500 }));
  pass(3000, false);
  const { waits } = session.match.ledger.logOf(0, 7);
  pass(4000, true);
  const { id } = session.match.me;
  expect([id === 7, session.match.ledger.logOf(0, id).waits]).toEqual([false, waits]);
});

test('echoes are never a twin, however late and however often they come', () => {
  const sent = [];
  const session = new LiveSession(
    me,
    'token',
    false,
    (text) => sent.push(text),
    () => ({}),
  );
  for (let frame = 0; frame < 150; frame++) {
    session.update(260);
    for (const text of sent) session.hear(text);
  }
  expect([session.match.me, session.match.peers.size]).toEqual([me, 0]);
});

test('twins who come in the same frame and draw the same random numbers still meet', () => {
  const random = vi.spyOn(Math, 'random').mockReturnValue(0.5);
  onTestFinished(() => random.mockRestore());
  const sent = [];
  const twins = [2, 3].map(
    (member) =>
      new LiveSession(
        me,
        'token',
        false,
        (text) => sent.push(text),
        () => ({}),
        0,
        member,
      ),
  );
  for (let passed = 0; passed < 3000; passed += FRAME_MS) {
    for (const twin of twins) twin.update(FRAME_MS);
    for (const text of sent.splice(0)) for (const twin of twins) twin.hear(text);
  }
  expect(twins.map(({ match }) => [...match.peers.keys()])).toEqual([[twins[1].match.me.id], [twins[0].match.me.id]]);
});

test('a twin who is heard just before take-off never shares a log', () => {
  const { session, pass } = besideOldTwin(false);
  session.hear(messageToText({ ...session.match.message(), flyer: { id: 8, bird: 0 }, step: 1, clock: -300 }));
  pass(800, true);
  expect(session.match.ledger.logsOf(0).map(({ flyer }) => flyer.id === me.id)).toEqual([false]);
});
