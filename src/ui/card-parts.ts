// The pieces of lettering and ornament that many cards share.
import { type Brush, frameOf, HEIGHT, MIDDLE, WIDTH } from './card-brush';
import { Colour } from './colours';
import type { FrameName } from './frames';

export type CardBird = FrameName & `bird/${string}/1`;

/** Words on a ribbon with a paper edge, which can be read over any sky. */
export function paintTag(
  brush: Brush,
  text: string,
  colour: number,
  size: number,
  x: number,
  y: number,
  room = 420,
): void {
  const length = Math.max(0, brush.fit(text, size, room) - size * 0.5);
  const radius = size * 0.75;
  brush.pill(Colour.paper, radius + 3, x - length / 2, y, length);
  brush.pill(colour, radius, x - length / 2, y, length);
  brush.write(text, Colour.paper, size, x, y + size * 0.05, room);
}

export const paintHeading = (brush: Brush, text: string): void =>
  paintTag(brush, text, Colour.vermilion, 36, MIDDLE, 42);

/** A sheet of paper with a shadow, as the game's panels have. */
export function paintPanel(brush: Brush, left: number, top: number, width: number, height: number): void {
  brush.faintly(0.25, () => brush.box(Colour.ink, left + 3, top + 6, width, height, 18));
  brush.box(Colour.paper, left, top, width, height, 18);
}

/** A whole number in the scoreboard's digits, made smaller if it would be wider than `room`. */
export function paintNumber(brush: Brush, value: number, x: number, y: number, scale: number, room: number): void {
  const digits = [...String(value)];
  const width = frameOf('digit/0')[6];
  const fitted = Math.min(scale, room / (width * digits.length));
  digits.forEach((digit, index) => {
    brush.stamp(`digit/${digit as '0'}`, x + (index - (digits.length - 1) / 2) * width * fitted, y, fitted);
  });
}

/** A bird in a ring of its flyer's colour. A negative radius turns it to the left. */
export function paintBadge(brush: Brush, bird: CardBird, colour: number, x: number, y: number, radius: number): void {
  const size = Math.abs(radius);
  brush.pill(colour, size, x, y);
  brush.pill(Colour.paper, size * 0.82, x, y);
  brush.stamp(bird, x, y, radius / 52);
}

/** A seat that nobody has taken. */
export function paintEmptySeat(brush: Brush, x: number, y: number, radius: number): void {
  brush.pill(Colour.gold, radius, x, y);
  brush.pill(Colour.paper, radius * 0.82, x, y);
  brush.write('?', Colour.vermilion, Math.round(radius * 1.3), x, y + radius * 0.08, 2 * radius);
}

/** Rays from a point to beyond the card's edges. */
export function paintRays(brush: Brush, x: number, y: number, alpha: number): void {
  const { pen } = brush;
  brush.faintly(alpha, () => {
    pen.fillStyle = '#fff6e0';
    for (let ray = 0; ray < 14; ray++) {
      pen.beginPath();
      pen.moveTo(x, y);
      pen.arc(x, y, WIDTH + HEIGHT, (ray * Math.PI) / 7, ((ray + 0.5) * Math.PI) / 7);
      pen.fill();
    }
  });
}
