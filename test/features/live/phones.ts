import { createGame, FRAME_MS } from '../../support/factory';
import { linkOf } from '../../support/query';
import { roomWorld, wantsFlap } from '../../support/rooms';

/** Whole games in one room, at 60 frames a second, on fake timers. Each phone's thumb passes its `gates` gates. */
export function roomOfPhones({ seed = 1, network = undefined, ...options } = {}) {
  const world = roomWorld(seed);
  const phones = [];

  async function pass(ms, until = () => false) {
    for (let passed = 0; passed < ms && !until(); passed += FRAME_MS) {
      for (const game of phones.filter(({ isHidden }) => !isHidden)) {
        const { isInFlight, race } = game.root.screen;
        if (isInFlight && wantsFlap(race.player, game.gates)) game.tap();
        game.step();
      }
      await world.pass(FRAME_MS);
    }
  }

  /** The first to come makes the room. */
  async function join(gates = 20) {
    const connection = world.connect(`player ${phones.length}`, [], network);
    const save = { flyerId: 1 + 157 * phones.length };
    const game = Object.assign(createGame({ rooms: connection.rooms, save, ...options }), { connection, gates });
    if (phones.length === 0) game.open('live');
    else game.root.receive(linkOf(phones[0].shareFromMenu().query));
    phones.push(game);
    await pass(1500);
    return game;
  }

  return { world, phones, pass, join };
}

export const press = (game, name) => game.tap(game.positionOf(name));
export const buttonsOf = (game) => game.root.screen.buttons.map(({ label }) => label).sort();
export const sessionOf = (game) => game.root.router.current.session;
