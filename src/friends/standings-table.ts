import { Container } from '../../adapter';
import type { Atlas } from '../ui/atlas';
import { Colour } from '../ui/colours';
import { Label } from '../ui/label';
import { Plate } from '../ui/plate';
import { flyerPicture } from './flyer-picture';
import type { StandingsRow } from './standings';

const HALF_WIDTH = 262;

/** Rows are closer when there are many. */
export const standingsPitch = (rows: number): number => (rows > 6 ? 48 : 56);

/** A row for each bird, from the origin down, with the player's picked out. */
export function standingsTable(atlas: Atlas, standings: readonly StandingsRow[]): Container {
  const table = new Container();
  const pitch = standingsPitch(standings.length);
  standings.forEach(({ rank, bird, name, colour, score, isMine }, row) => {
    const y = (row + 0.5) * pitch;
    const style = { y, size: 31, colour: isMine ? Colour.paper : Colour.ink };
    if (isMine)
      table.addChild(
        new Plate(atlas, 'pill', { y, width: 2 * HALF_WIDTH + 24, height: pitch - 2, colour: Colour.jade }),
      );
    table.addChild(flyerPicture(atlas, bird, colour, 92 - HALF_WIDTH, y, 0.58));
    table.addChild(
      new Label(atlas, String(rank), { ...style, x: 22 - HALF_WIDTH }),
      new Label(atlas, name, { ...style, x: 134 - HALF_WIDTH, align: 'left', maxWidth: 254 }),
    );
    if (score) table.addChild(new Label(atlas, score, { ...style, x: HALF_WIDTH - 12, align: 'right', maxWidth: 110 }));
  });
  return table;
}
