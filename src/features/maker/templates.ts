// Short courses to begin from. A test finds a way through each, with every feather.
import { pixels } from '../../rules/field';
import { ListedCourse, type ListedPlace } from '../../rules/listed-course';
import type { PieceKind } from '../../rules/pieces';
import type { Word } from '../../ui/words';

interface Template {
  readonly name: Word;
  readonly place: ListedPlace;
  /** In pixels, on the grid. */
  readonly pieces: readonly (readonly [kind: PieceKind, x: number, y: number])[];
}

// biome-ignore format: a table
export const TEMPLATES: readonly Template[] = [
  { name: 'bambooTemplate', place: 'spring', pieces: [
    ['gate', 1000, 640], ['gate', 1450, 528], ['feather', 1750, 400], ['gate', 2100, 480], ['slider', 2600, 624], ['feather', 2950, 736],
  ] },
  { name: 'drumTemplate', place: 'summer', pieces: [
    ['drum', 1000, 848], ['feather', 1150, 560], ['gate', 1750, 608], ['carp', 2200, 752], ['drum', 2650, 880], ['feather', 2800, 576],
  ] },
  { name: 'lanternTemplate', place: 'autumn', pieces: [
    ['lantern', 1000, 416], ['feather', 1250, 656], ['moon', 1600, 592], ['kite', 2050, 752], ['lantern', 2450, 368], ['moon', 2950, 512],
  ] },
];

export const templateCourse = ({ place, pieces }: Template): ListedCourse =>
  new ListedCourse(
    place,
    pieces.map(([kind, x, y]) => ({ kind, x: pixels(x), y: pixels(y), size: 0 })),
  );
