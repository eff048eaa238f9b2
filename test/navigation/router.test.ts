import { describe, expect, test } from 'vitest';
import { SHEET_FILES } from '../../.generated/assets';
import { TextureSource } from '../../adapter';
import { flightOf } from '../../scripts/fairness/sample-run';
import { Screen } from '../../src/navigation/screen';
import made from '../fixtures/made-link.json';
import withDrafts from '../fixtures/save-with-drafts.json';
import { createGame, TRIED_A_LEVEL } from '../support/factory';
import { linkOf } from '../support/query';

const run = flightOf('classic', 6, 3);

function afterRun(options) {
  const game = createGame(options);
  game.fly(run);
  game.step(120);
  return game;
}

class BlankScreen extends Screen {
  build() {}
}

test('a route is entered each time it is shown, and exits once, before the next is entered', () => {
  const { root } = createGame();
  const log = [];
  const route = (name) => ({
    sheets: [],
    createScreen: () => new BlankScreen(root),
    enter: () => log.push(`enter ${name}`),
    exit: () => log.push(`exit ${name}`),
  });
  root.router.push(route('a'));
  root.router.push(route('b'));
  root.router.back();
  root.router.replace(route('c'));
  root.receive({ kind: 'challenge', run });
  expect(log).toEqual(['enter a', 'enter b', 'exit b', 'enter a', 'exit a', 'enter c', 'exit c']);
});

test('an exit that throws still lets the player home', () => {
  const game = createGame();
  const exit = () => expect.unreachable('broken');
  game.root.router.push({ sheets: [], createScreen: () => new BlankScreen(game.root), exit });
  expect(game.root.router.home).toThrow('broken');
  expect(game.screen).toBe('TitleScreen');
});

describe('Back returns to where the player came from', () => {
  test.each(['ranking', 'replay'])('from %s to the result, which is not cheered again', (name) => {
    const game = afterRun({ save: TRIED_A_LEVEL });
    const { words } = game;
    game.press(name);
    game.sounds.length = 0;
    game.press('back');
    game.step(120);
    expect([game.screen, game.sounds]).toEqual(['ResultScreen', ['button']]);
    expect(words).toEqual(expect.arrayContaining(game.words));
  });

  test('from the ranking to the title, if it was opened there', () => {
    const game = createGame();
    for (const name of ['ranking', 'back']) game.press(name);
    expect(game.screen).toBe('TitleScreen');
  });
});

test("leaving the maker by a card takes its draft out of WeChat's menu", () => {
  const game = afterRun({ save: withDrafts });
  const { query } = game.shareFromMenu();
  game.open('maker');
  game.press('draft 2');
  expect(game.shareFromMenu().query).toBe(made.query);
  game.root.receive({ kind: 'challenge', run });
  expect(game.shareFromMenu().query).toBe(query);
});

describe('a route whose sheets have not come', () => {
  function addSheet({ root }, index) {
    root.addSheet(index, new TextureSource({ width: 1024, height: SHEET_FILES[index].height }));
  }

  test('says that it is loading, takes no tap, and opens when the last has come', () => {
    const game = createGame({ sheetCount: 1 });
    game.root.receive(linkOf(made.query));
    game.tap();
    addSheet(game, 1);
    expect([game.screen, game.words.includes('Loading')]).toEqual(['LoadingScreen', true]);
    addSheet(game, 2);
    expect(game.words).toContain("A friend's course");
  });

  test('can be left, and then never opens', () => {
    const game = createGame({ sheetCount: 1 });
    for (const name of ['levels', 'back']) game.press(name);
    for (const index of [1, 2]) addSheet(game, index);
    expect(game.screen).toBe('TitleScreen');
  });
});

test('a card for a feature that has been taken out is told of', () => {
  const game = createGame();
  delete game.root.context.destinations.madeCard;
  game.root.receive(linkOf(made.query));
  game.step(15);
  expect([game.screen, game.words.includes('That card cannot be opened here')]).toEqual(['TitleScreen', true]);
});
