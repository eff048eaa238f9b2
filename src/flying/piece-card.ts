import { Container } from '../../adapter';
import { PIECES, type PieceKind } from '../rules/pieces';
import { Colour } from '../ui/colours';
import { Label } from '../ui/label';
import { Plate } from '../ui/plate';
import type { Ui } from '../ui/ui';

export const PIECE_CARD_HEIGHT = 128;
const PICTURE_SIZE = 92;
const MARGIN = 22;
const HELPERS: readonly PieceKind[] = ['updraft', 'drum', 'crane'];

/** A piece's picture, beside whether it helps or kills, and how: on jade if it is safe, and on ink if it is not. */
export function pieceCard({ atlas, t }: Ui, kind: PieceKind): Container {
  const verdict = kind === 'feather' ? 'pieceToTake' : HELPERS.includes(kind) ? 'pieceHelps' : 'pieceKills';
  const kills = verdict === 'pieceKills';
  const style = { align: 'left', maxWidth: 430, colour: Colour.paper } as const;
  const name = new Label(atlas, t(verdict, t(`${kind}Name`)), { ...style, y: -26, size: 36 });
  const how = new Label(atlas, t(`${kind}How`), { ...style, y: 22, size: 30 });
  if (kills) name.tint = Colour.gold;
  const width = PICTURE_SIZE + Math.max(name.textWidth, how.textWidth) + 3.5 * MARGIN;
  const pictureX = MARGIN + (PICTURE_SIZE - width) / 2;
  name.x = how.x = pictureX + PICTURE_SIZE / 2 + MARGIN;
  const picture = atlas.sprite(PIECES[kind].look.frame, pictureX, -4);
  picture.scale.set((PICTURE_SIZE - 8) / Math.max(picture.width, picture.height));
  const side = PICTURE_SIZE + 8;
  const children = [
    new Plate(atlas, 'plate', { width, height: PIECE_CARD_HEIGHT, colour: kills ? Colour.ink : Colour.jade }),
    new Plate(atlas, 'plate', { x: pictureX, y: -2, width: side, height: side, colour: Colour.foam }),
    picture,
    name,
    how,
  ];
  return new Container({ children });
}
