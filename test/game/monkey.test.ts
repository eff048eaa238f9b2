import { readdirSync, readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { seededRandom } from '../../scripts/lib/random';
import { sampleCards } from '../../scripts/monkey/cards';
import { DEVICES } from '../../scripts/simulator/devices';
import { LEVEL_COUNT } from '../../src/save/levels';
import { readSave } from '../../src/save/read-save';
import { createGame, viewportOf } from '../support/factory';
import { linkOf } from '../support/query';
import { roomWorld } from '../support/rooms';

/** Any new button changes the monkey's path, so it goes on until it has been everywhere, within these limits. */
const ACTS = { least: 2500, most: 12_000 };
const SCREENS = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('-screen.ts') && !/folding|loading/.test(file))
  .flatMap((file) => /export class (\w+Screen)/.exec(readFileSync(`src/${file}`, 'utf8'))?.[1] ?? []);

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

// The monkey in the browser has the host's faults too. This one is quick enough to get everywhere.
test('a monkey reaches every screen, breaks none, and leaves a whole save', async () => {
  vi.useFakeTimers({ now: Date.UTC(2026, 5, 17) });
  const random = seededRandom(1);
  vi.spyOn(Math, 'random').mockImplementation(seededRandom(2));
  const pick = (items) => items[Math.floor(random() * items.length)];
  const world = roomWorld();
  // With every seal, the ending can be replayed from the map.
  const game = createGame({ rooms: world.connect('monkey').rooms, save: { seals: { ...Array(LEVEL_COUNT).fill(7) } } });
  const { root } = game;
  const cards = sampleCards();
  const anywhere = () => ({ x: random() * root.viewport.window.width, y: random() * root.viewport.window.height });
  const pressed = new Map();
  function press() {
    const timesOf = ({ label }) => pressed.get(game.screen + label) ?? 0;
    // The one pressed least, so that it gets on.
    const [button] = [pick(root.screen.buttons), pick(root.screen.buttons), pick(root.screen.buttons)].sort(
      (a, b) => timesOf(a) - timesOf(b),
    );
    if (!button) return;
    pressed.set(game.screen + button.label, timesOf(button) + 1);
    game.tap(button.getGlobalPosition());
  }
  async function pass(frames) {
    for (let frame = 0; frame < frames; frame++) {
      game.step(1, 100);
      if (game.screen === 'LiveScreen') await world.pass(100);
    }
  }
  const acts = [
    ...Array(22).fill(press),
    ...Array(3).fill(() => game.tap(anywhere())),
    ...Array(3).fill(() =>
      ['start', 'move', 'move', pick(['end', 'cancel'])].map((phase) => root.touch(phase, 1, anywhere())),
    ),
    () => pass(20),
    () => root.key(pick(['back', 'flap'])),
    () => root.suspend(),
    () => root.router.home(),
    () => root.resize(viewportOf(pick(Object.values(DEVICES)))),
    () => root.receive(linkOf(pick(cards))),
  ];
  const seen = new Set();
  for (let done = 0; done < ACTS.least || (done < ACTS.most && SCREENS.some((name) => !seen.has(name))); done++) {
    await pick(acts)();
    await pass(4);
    seen.add(game.screen);
  }
  expect(SCREENS.filter((name) => !seen.has(name))).toEqual([]);
  expect([SCREENS.length > 15, readSave(game.storage.values.save).damaged, world.problems]).toEqual([true, false, []]);
});
