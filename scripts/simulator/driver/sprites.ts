// Reads the screen of a release build, which has no test hook, from the quads that it sends to the GPU.
import { BODY_GLYPHS, FRAMES, HEADING_GLYPHS, SHEET_FILES } from '../../../.generated/assets';
import type { Quad } from '../protocol';

const SHEET_WIDTH = 1024;
const FAINTEST = 0.1;

export interface SeenSprite extends Quad {
  /** A frame's name, a line of text, a number in score digits, or `shared` for the friends' canvas. */
  readonly name: string;
  readonly kind: 'frame' | 'text' | 'number';
}

const TABLES = [FRAMES, BODY_GLYPHS, HEADING_GLYPHS].map((table) => Object.entries(table) as [string, number[]][]);

function identify(quad: Quad): SeenSprite {
  const sheet = SHEET_FILES.findIndex(({ height }) => height === quad.sheetHeight);
  const [u, v] = [quad.u * SHEET_WIDTH, quad.v * (quad.sheetHeight ?? 0)];
  for (const table of TABLES) {
    const [name] =
      table.find(
        ([, [x = 0, y = 0, width = 0, height = 0, , , , , , home]]) =>
          home === sheet && u >= x && u <= x + width && v >= y && v <= y + height,
      ) ?? [];
    if (name?.startsWith('digit/')) return { ...quad, name: name.slice(-1), kind: 'number' };
    if (name) return { ...quad, name, kind: table === TABLES[0] ? 'frame' : 'text' };
  }
  return { ...quad, name: 'shared', kind: 'frame' };
}

/** Whether a character carries on the line before it. `size` is that line's tallest character. */
function continues(line: SeenSprite, next: SeenSprite): boolean {
  const size = Math.max(line.bottom - line.top, next.bottom - next.top);
  const isLevel = next.top < line.bottom + size / 3 && next.bottom > line.top - size;
  return (
    line.kind === next.kind &&
    line.kind !== 'frame' &&
    isLevel &&
    next.left >= line.left &&
    next.right > line.right - size / 2 &&
    next.left < line.right + size
  );
}

/** What can be seen, back to front, with characters joined into lines. */
export function readScreen(quads: readonly Quad[]): SeenSprite[] {
  const seen: SeenSprite[] = [];
  for (const sprite of quads
    .filter((quad) => quad.alpha >= FAINTEST && quad.right > quad.left && quad.bottom > quad.top)
    .map(identify)) {
    const line = seen.at(-1);
    if (line && continues(line, sprite)) {
      const [top, bottom] = [Math.min(line.top, sprite.top), Math.max(line.bottom, sprite.bottom)];
      seen[seen.length - 1] = { ...line, name: line.name + sprite.name, top, bottom, right: sprite.right };
    } else {
      seen.push(sprite);
    }
  }
  return seen;
}
