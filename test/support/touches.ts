/** A drag between two points of the field, which stays a while at its end. With no `ending`, the finger stays down. */
export function drag(game, [fromX, fromY], [toX, toY], framesHeld = 10, ending = 'end') {
  const at = (share) => game.root.toGlobal({ x: fromX + (toX - fromX) * share, y: fromY + (toY - fromY) * share });
  game.root.touch('start', 0, at(0));
  for (let frame = 1; frame <= 10; frame++) {
    game.root.touch('move', 0, at(frame / 10));
    game.step();
  }
  game.step(framesHeld);
  if (ending) game.root.touch(ending, 0, at(1));
  game.step(2);
  return at(1);
}

export const press = (game, ...names) => names.map((name) => game.press(name));
