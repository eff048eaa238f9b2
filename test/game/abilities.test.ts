import { expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { challengeQuery, progressQuery, readLink } from '../../src/formats/link';
import { earningsOf } from '../../src/save/earnings';
import { newSave } from '../../src/save/save';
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

test.each([
  ['challenge', challengeQuery(flightOf('classic', 31, 1))],
  ['progress', progressQuery(earningsOf(newSave(), 0))],
])('a %s card speaks of rankings only where there are some', (_, query) => {
  const speaksOfRankings = (hasFriendData) => {
    const game = createGame({ abilities: { hasFriendData } });
    game.root.receive(readLink(Object.fromEntries(new URLSearchParams(query))));
    game.step(15);
    return game.words.join().includes('not ranked');
  };
  expect([true, false].map(speaksOfRankings)).toEqual([true, false]);
});
