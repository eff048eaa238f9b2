// A piece for each place, all on the pentatonic scale that points play. One character is one step, and "." a rest:
//   0 1 2  3 4   5 6 7  8 9   a b c  d e   f g h  i j
//   D E F# A B   D E F# A B   D E F# A B   D E F# A B     from D3 to B6

import type { Instrument } from '../platform/voices';

export const BARS_IN_A_PHRASE = 4;

export interface Piece {
  readonly stepSeconds: number;
  /** Four bars each, with a space between bars. */
  readonly phrases: Readonly<Record<string, string>>;
  /** An instrument, its volume, and the names of the phrases that it plays in turn. "-" is a phrase of silence. */
  readonly parts: readonly (readonly [Instrument, number, string])[];
}

/** The music of each place. A place that has none plays Classic's. */
export const SCORES: { readonly classic: Piece } & Readonly<Record<string, Piece>> = {
  // A stroll at home on D. The zither sings, then accompanies the flute.
  classic: {
    stepSeconds: 0.36,
    phrases: {
      A: '7.89a..9 8.976... 7.8ab.cb a.989...',
      B: 'a.978.67 6.465... ..578.9. 86.45...',
      C: 'a...c.b. b...9... c...d.c. b.9.....',
      D: 'd...c.a. b...a... 8...a.c. b...a...',
      E: 'c.dca.89 b..96... 78acd.ec b.a.9...',
      m: '..58a.8. ..69b.9. ..78c.8. ..79b...',
      n: '..58a.8. ..69..8. ..578.a. ..685...',
      s: '........ ......g. ........ ....e.h.',
      x: '0...3... 1...4... 2...5... 4...3...',
      y: '0...3... 1...0... 0...2... 3...0...',
    },
    parts: [
      ['zither', 0.109, 'AB--EB--'],
      ['zither', 0.057, '--mn--mn'],
      ['flute', 0.057, '--CD---D'],
      ['bell', 0.04, '----s-s-'],
      ['bass', 0.04, 'xyxyxyxy'],
    ],
  },
  // A boat song in six-eight on A: a flute over a rocking zither.
  spring: {
    stepSeconds: 0.3,
    phrases: {
      A: 'd..b.d e..d.. c..a.c b.....',
      B: 'b..d.. c.ba.. 9..b.9 8.....',
      C: 'e..f.e d..c.. e.dc.a b.....',
      D: 'd.bd.e f.ed.. cdca.9 b.....',
      E: '89bd.b cba..8 9.ab.9 8.....',
      m: '.68.b8 .58.a8 .79.a9 .69b..',
      n: '.68.b8 .58.a8 .69.7. .68...',
      s: '...... ...... ...... ..gi..',
      x: '3..... 0..... 4..... 1..4..',
      y: '3..... 0..... 1..... 3..1..',
    },
    parts: [
      ['flute', 0.06, 'AB--CB-AC-'],
      ['zither', 0.109, '--DE--D--E'],
      ['zither', 0.052, 'mn--mn-mm-'],
      ['bell', 0.034, '---s-s--s-'],
      ['bass', 0.04, 'xyxyxyxxxy'],
    ],
  },
  // Rain on lotus leaves, on E: wooden drops in threes and twos, and long notes across the lake.
  summer: {
    stepSeconds: 0.25,
    phrases: {
      m: '6..9..b. 6..9.db. 5..8..a. 4..9.ba.',
      n: '8..b..d. 7..9.ca. 4..8..9. 6..b....',
      A: 'b...d.e. ..d.b... a...b.d. 9.......',
      B: 'd...e.d. c...a... 9.8.9.a. b.......',
      C: 'e....... d...b... d...a... 9.......',
      D: 'b...d... c....... 9...8... b.......',
      s: '.....g.. .......j ..i..... .....g.e',
      x: '1....... 1.....4. 0....... 4.....3.',
      y: '3....... 2.....2. 4....... 1.....4.',
    },
    parts: [
      ['marimba', 0.086, 'mnmnmn-nmn'],
      ['zither', 0.098, 'AB----AB--'],
      ['flute', 0.057, '---DCD--C-'],
      ['bell', 0.046, '--s--ss--s'],
      ['bass', 0.047, 'xyxyxyxyxy'],
    ],
  },
  // A slow air from the frontier, in B minor: a low flute, and a zither that answers it.
  autumn: {
    stepSeconds: 0.42,
    phrases: {
      A: '9...c.b. a.9.8... 9.a.b.d. c.......',
      B: 'e...d.c. b.c.a... b.a.8.7. 9.......',
      C: '9.9ac..b a.98a... 6.79b.ab c..7....',
      D: 'e.edc.dc b..ca... 6.8.7.58 4.......',
      m: '.47..... .58....7 .69..... .7.9cba8',
      n: '.47.9... .6...58. .68..... .4.79...',
      s: '........ ........ ........ ....e...',
      x: '4...2... 0...3... 1...4... 2...2...',
      y: '4...2... 1...0... 3...2... 4...2...',
    },
    parts: [
      ['flute', 0.063, 'AB---B'],
      ['zither', 0.121, '--CDC-'],
      ['zither', 0.063, 'mn--mn'],
      ['bell', 0.04, '---s-s'],
      ['bass', 0.044, 'xyxyxy'],
    ],
  },
  // Temple bells over open fifths, in a slow three, with room for the snow between them.
  winter: {
    stepSeconds: 0.48,
    phrases: {
      A: 'h..g.f e...c. f.g.i. g.....',
      B: 'h.i.j. i..h.f g..e.d f.....',
      C: 'c...a. 9..... a...d. b.....',
      D: 'c...e. d...a. b...8. a.....',
      s: '..f..i ..h... ..f.e. ..g.d.',
      m: '..8... ..7.9. ..8... ..6.8.',
      x: '0..3.. 4..2.. 0..3.. 3..1..',
      y: '4..2.. 0..3.. 1..3.. 0..3..',
    },
    parts: [
      ['bell', 0.119, 'AB--AB-'],
      ['bell', 0.063, '--s---s'],
      ['flute', 0.07, '--CD-D-'],
      ['zither', 0.077, '-m-mm-m'],
      ['bass', 0.049, 'xyxyxyx'],
    ],
  },
};
