import { Container, type Sprite } from '../../../adapter';
import { GROUND_Y } from '../../rules/field';
import { PIECES, type Piece, type PieceKind } from '../../rules/pieces';
import type { Atlas } from '../../ui/atlas';
import { Colour } from '../../ui/colours';
import { stretch } from '../../ui/viewport';

/** On a tall phone the miniature is tall too, and larger icons would cover their neighbours. */
const LARGEST_ICON = 52;

/** A kind of piece as a picture that fits a square. */
export function pieceIcon(atlas: Atlas, kind: PieceKind, size: number, x = 0, y = 0): Sprite {
  const sprite = atlas.sprite(PIECES[kind].look.frame, x, y);
  sprite.scale.set(size / Math.max(sprite.width, sprite.height));
  return sprite;
}

/** A miniature of a course, with its origin at the top left. `span` is the length shown, in the rules' units. */
export function courseOverview(
  atlas: Atlas,
  pieces: readonly Piece[],
  span: number,
  width: number,
  height: number,
): Container {
  const overview = new Container();
  for (const { kind, x: along, y: down } of pieces) {
    const x = (along / span) * width;
    const y = (down / GROUND_Y) * height;
    const addBar = (top: number, bottom: number): void => {
      const colour = kind === 'moon' ? Colour.ink : Colour.jade;
      if (bottom > top) overview.addChild(stretch(atlas.fill(colour), { left: x - 4, right: x + 4, top, bottom }));
    };
    if (kind === 'gate' || kind === 'slider' || kind === 'moon') {
      addBar(0, y - height / 6);
      addBar(y + height / 6, height);
    } else overview.addChild(pieceIcon(atlas, kind, Math.min(LARGEST_ICON, height * 0.6), x, y));
  }
  return overview;
}
