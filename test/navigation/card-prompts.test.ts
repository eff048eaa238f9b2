import { expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { GROUP_QUERY, roomQuery } from '../../src/formats/link';
import progress from '../fixtures/progress-card-1.json';
import { createGame } from '../support/factory';
import { linkOf } from '../support/query';

test.each([
  ['See the ranking', GROUP_QUERY],
  ['Merge progress', progress.query],
  ['Join the room', roomQuery('a+b/c=')],
])('a card that comes in mid-run is offered on the pause as "%s"', (prompt, query) => {
  const game = createGame();
  game.fly(flightOf('classic', 1, 0), { until: 5 });
  game.root.receive(linkOf(query));
  expect([game.screen, game.words.includes(prompt)]).toEqual(['PauseScreen', true]);
});

test('a card that waited through a run is what its result offers', () => {
  const game = createGame();
  game.fly(flightOf('classic', 1, 0), { until: 5 });
  game.root.receive(linkOf(GROUP_QUERY));
  game.tap();
  for (let frame = 0; frame < 600 && game.screen !== 'ResultScreen'; frame++) game.step();
  game.step(30);
  expect([game.screen, game.words.includes('See the ranking')]).toEqual(['ResultScreen', true]);
});
