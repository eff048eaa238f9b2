import { expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { DEVICES } from '../../scripts/simulator/devices';
import { createGame, descendants } from '../support/factory';

const toResult = (mode) => (game) => {
  game.fly(flightOf(mode, 20_000, 12));
  game.step(400);
};
const SCREENS = {
  title() {},
  together: (game) => game.open('together'),
  today: (game) => game.open('daily'),
  seasons: (game) => game.open('seasons'),
  result: toResult('classic'),
  'daily result': toResult('daily'),
};
/** Half of a toast with a bird's picture. */
const HALF_TOAST = 65;

test.each(Object.keys(SCREENS))('on the %s screen the tallest toast covers no word or button', (name) => {
  for (const device of [DEVICES.small, DEVICES.iphone, DEVICES.tablet]) {
    const game = createGame({ device, save: { best: { classic: 3 } } });
    SCREENS[name](game);
    game.step(15);
    const { root } = game;
    for (let thumbY = 800; thumbY < root.viewport.bottom; thumbY += 50) {
      root.thumbYs.splice(0, Infinity, thumbY);
      root.screen.layOut();
      const [top, bottom] = [-1, 1].map((side) => root.toGlobal({ x: 0, y: root.screen.toastY + side * HALF_TOAST }).y);
      const covered = [...descendants(root.screen).filter(({ text }) => text), ...root.screen.buttons].filter(
        (node) => {
          const box = node.getBounds();
          return box.top < bottom && box.bottom > top;
        },
      );
      expect([device.height, thumbY, covered.map((node) => node.text ?? node.label)]).toEqual([
        device.height,
        thumbY,
        [],
      ]);
    }
  }
});
