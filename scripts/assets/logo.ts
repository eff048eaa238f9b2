// The name as things that hang from the branch: a lantern for each character, or a signboard.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../lib/paths.mjs';
import { letter } from './lettering';

/** One sprite of the logo. Pieces with the same frame share its texels. */
export interface Piece {
  readonly frame: string;
  readonly svg: string;
  /** The middle of its top edge, from the middle of the branch. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly sways: boolean;
}

type Drawing = Pick<Piece, 'frame' | 'svg' | 'width' | 'height'>;

const LANTERN = { width: 190, height: 270 };
const BOARD = { widest: 480, tallest: 216, top: 60, margin: 38 };
/** Points along the middle of assets/art/logo/branch.svg. */
const BRANCH_LINE = [
  [-340, 29],
  [-270, 13],
  [-190, 14],
  [-100, -2],
  [0, -6],
  [90, -4],
  [190, 10],
  [270, -3],
  [340, -23],
] as const;
/** By the number of characters: the lanterns' scale, the step from one to the next, and how far every other one drops. */
const ROWS: Record<number, readonly [scale: number, pitch: number, drop: number]> = {
  1: [1, 0, 0],
  2: [1, 220, 0],
  3: [1, 190, 0],
  4: [0.86, 162, 18],
  5: [0.7, 133, 22],
  6: [0.6, 112, 20],
};
/** More characters hang in two rows, the second between the first. */
const TWO_ROWS = { most: 8, scale: 0.64, pitch: 136, top: 6, drop: 116 };
const MOST_LATIN_LANTERNS = 5;

const inner = (svg: string): string => svg.replace(/^.*?<svg[^>]*>|<\/svg>\s*$/gs, '');
const source = (path: string): string => inner(readFileSync(join(ROOT, 'assets', path), 'utf8'));

function drawing(frame: string, width: number, height: number, density: number, content: string): Drawing {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" data-density="${density}">${content}</svg>`;
  return { frame: `logo/${frame}`, svg, width, height };
}

/** Drawn at the size that it is shown, so more lanterns cost no more texels. */
function lanternSized(frame: string, scale: number, density: number, content: string): Drawing {
  const [width, height] = [Math.round(LANTERN.width * scale), Math.round(LANTERN.height * scale)];
  return drawing(frame, width, height, density, `<g transform="scale(${scale})">${content}</g>`);
}

function branchAt(x: number): number {
  const next = BRANCH_LINE.findIndex(([pointX]) => pointX >= x);
  const [[x0, y0], [x1, y1]] = [BRANCH_LINE[next - 1] ?? BRANCH_LINE[0], BRANCH_LINE[next] ?? BRANCH_LINE[1]];
  return Math.round(y0 + ((y1 - y0) * (x - x0)) / (x1 - x0));
}

/** From the branch down to `bottom`, if there is a gap. */
function cord(x: number, bottom: number, thickness: number): Piece[] {
  const y = branchAt(x);
  const length = bottom - y + 2;
  if (bottom <= y) return [];
  const line = `<path d="M4 0v${length}" stroke="#5a2a2c" stroke-width="${thickness}"/>`;
  return [{ ...drawing(`cord/${length}`, 8, length, 1.5, line), x, y, sways: false }];
}

function lantern(x: number, y: number, scale: number, character?: string): Piece[] {
  const drawings = [lanternSized('lantern', scale, 1.25, source('lantern.svg'))];
  if (character) {
    const content = `<g transform="translate(93 119)">${letter(character, 116, 116, 124).svg}</g>`;
    drawings.push(lanternSized(`letter/${character.codePointAt(0)}`, scale, 1.5, content));
  }
  return [...cord(x, y, 4 * scale), ...drawings.map((each) => ({ ...each, x, y, sways: true }))];
}

function lanterns(characters: readonly string[]): Piece[] {
  const row = ROWS[characters.length];
  if (row) {
    const [scale, pitch, drop] = row;
    return characters.flatMap((character, index) => {
      const x = (index - (characters.length - 1) / 2) * pitch;
      return lantern(x, drop === 0 ? branchAt(x) : 12 + (index % 2) * drop, scale, character);
    });
  }
  const { most, scale, pitch, top, drop } = TWO_ROWS;
  const left = (-(characters.length - 1) * pitch) / 4;
  const hung = characters.map((character, index) => {
    const [level, column] = [Math.floor(index / (most / 2)), index % (most / 2)];
    return lantern(left + (column + level / 2) * pitch, top + level * drop, scale, character);
  });
  return hung.reverse().flat();
}

function signboard(name: string): Piece[] {
  const { widest, tallest, top, margin } = BOARD;
  const text = letter(name, widest - 2 * margin, tallest - 2 * margin, 124);
  const height = Math.max(150, Math.round(text.height) + 2 * margin);
  const width = Math.max(300, 2 * Math.round(text.width / 2 + margin));
  const hook = Math.round(width * 0.3);
  const panel = (inset: number, paint: string, shift = 0): string =>
    `<rect x="${inset + shift}" y="${inset + shift}" width="${width - 6 - 2 * inset}" height="${height - 6 - 2 * inset}" rx="${34 - inset}" ${paint}/>`;
  const content = [
    panel(0, 'fill="#33263b" opacity=".16"', 6),
    panel(0, 'fill="#f7b733"'),
    panel(7, 'fill="#c4301f"'),
    panel(10, 'fill="#ee4b2b"', -2),
    panel(17, 'fill="none" stroke="#f7b733" stroke-width="2.4" opacity=".7"'),
    `<g transform="translate(${width / 2 - 4} ${height / 2 - 4})">${text.svg}</g>`,
  ].join('');
  return [
    ...[-1, 1].flatMap((side) => [...cord(side * hook, top, 4), ...lantern(side * (width / 2 + 50), top - 10, 0.44)]),
    { ...drawing('signboard', width, height, 1.25, content), x: 3, y: top, sways: false },
  ];
}

/** What hangs from the branch, back to front. Small letters and long words do not read from lanterns. */
export function layOutLogo(name: string): Piece[] {
  const characters = [...name];
  const most = /[A-Z]{2}/.test(name) ? MOST_LATIN_LANTERNS : TWO_ROWS.most;
  return /^[\p{Script=Han}A-Z\d]+$/u.test(name) && characters.length <= most ? lanterns(characters) : signboard(name);
}

/** The whole logo as one still picture. */
export function logoSvg(name: string): string {
  const placed = layOutLogo(name).map(
    ({ svg, x, y, width }) => `<g transform="translate(${350 + x - width / 2} ${55 + y})">${inner(svg)}</g>`,
  );
  const branch = `<g transform="translate(10 0)">${source('art/logo/branch.svg')}</g>`;
  return drawing('whole', 700, 355, 1, placed.join('') + branch).svg;
}
