import { SHEETS, type SheetName } from '../../assets/sheets';
import { packSheet, type Sheet } from './atlas';
import { sourceFault } from './faults.mjs';
import type { Picture } from './raster';
import type { StepCache } from './step-cache';

/** Of the 24 MB for textures, the ranking's canvas takes up to 2.3. */
const MOST_BYTES = 21.7e6;

export interface Atlas {
  readonly sheets: Sheet[];
  /** Each picture's row, by its name. Of two with one name, the later. */
  table(pictures: readonly Picture[]): Record<string, number[]>;
}

/** Frames are named by their paths, and glyphs by their characters. */
const isGlyph = ({ name }: Picture): boolean => [...name].length === 1;

/**
 * Packs each picture into its sheet, but the menus' glyphs first fill the gaps between the places' large pictures.
 * The sheets' heights differ, which is how the simulator tells them apart.
 */
export async function packAtlas(cache: StepCache, homes: ReadonlyMap<Picture, SheetName>): Promise<Atlas> {
  const picturesOf = (name: SheetName): Picture[] => [...homes.keys()].filter((picture) => homes.get(picture) === name);
  const first = await packSheet(cache, 'first', picturesOf('first'));
  const places = await packSheet(
    cache,
    'places',
    picturesOf('places'),
    [first.raster.height],
    picturesOf('menus').filter(isGlyph),
  );
  const rest = picturesOf('menus').filter((picture) => !places.has(picture));
  const menus = await packSheet(cache, 'menus', rest, [first.raster.height, places.raster.height]);
  const sheets = SHEETS.map((name) => ({ first, menus, places })[name]);
  const bytes = sheets.reduce((sum, { raster }) => sum + raster.pixels.length, 0);
  if (bytes > MOST_BYTES) {
    const [taken, most] = [(bytes / 1e6).toFixed(1), MOST_BYTES / 1e6];
    throw sourceFault(
      `The sheets take ${taken} MB of textures, over their budget of ${most} MB. ` +
        "Lower a large picture's data-density, or use fewer different characters.",
      `图集共占 ${taken} MB 纹理，超过了 ${most} MB 的上限。请调低大图的 data-density，或少用一些不同的字。`,
    );
  }
  function rowOf(picture: Picture): number[] {
    const index = sheets.findIndex((sheet) => sheet.has(picture));
    return [...(sheets[index] as Sheet).rowOf(picture), index];
  }
  return { sheets, table: (pictures) => Object.fromEntries(pictures.map((picture) => [picture.name, rowOf(picture)])) };
}
