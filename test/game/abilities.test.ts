import { expect, test } from 'vitest';
import { createGame } from '../support/factory';

function wordsAt(destination, abilities) {
  const game = createGame({ abilities });
  if (destination !== 'title') game.open(destination);
  game.step(15);
  return game.words;
}

test.each([
  ['hasFriendData', 'title', 'Ranking'],
  ['hasFriendData', 'daily', 'Ranking'],
  ['hasRooms', 'together', 'Live race'],
  ['canVibrate', 'settings', 'Vibration'],
  ['takesFeedback', 'settings', 'About and feedback'],
  ['takesFeedback', 'about', 'Feedback is in the menu at the top right'],
])('without %s, the %s screen does not say "%s"', (ability, destination, words) => {
  expect(wordsAt(destination, {})).toContain(words);
  expect(wordsAt(destination, { [ability]: false })).not.toContain(words);
});
