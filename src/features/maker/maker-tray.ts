// The maker's buttons and where they stand: the palette, the tools beside it, the flights over it, and the rest at the top.
import { PIECE_KINDS, type Piece, type PieceKind } from '../../rules/pieces';
import { BUTTON_SIZE, type Button, type ButtonOptions } from '../../ui/button';
import { Colour } from '../../ui/colours';
import { Label } from '../../ui/label';
import type { Ui } from '../../ui/ui';
import { CENTRE_X, type Point } from '../../ui/viewport';
import type { DockItem } from '../../ui/widgets/dock';
import type { Translate } from '../../ui/words';
import { pieceIcon } from './course-overview';
import type { Editor } from './editor';

/** Seven buttons of the least size just fit across the field. */
const COLUMNS = 7;
export const PITCH = BUTTON_SIZE + 2;

interface TrayItem extends DockItem {
  /** Drawn instead of an icon. */
  readonly piece?: PieceKind | undefined;
  /** Whether the button has nothing to act on just now. */
  readonly isIdle?: boolean;
}

export type TrayButton = TrayItem & Pick<ButtonOptions, 'x' | 'y'>;

export interface TrayActions {
  add(kind: PieceKind): void;
  repeat(): void;
  remove(): void;
  flyFromHere(): void;
  flyWhole(): void;
  share(): void;
}

/** A piece's size counts up from its gentlest. For these kinds that is the widest opening or leap. */
const LARGEST_FIRST: readonly PieceKind[] = ['gate', 'slider', 'moon', 'carp'];

function sizeWord(t: Translate, piece: Piece | undefined): string {
  const size = !piece ? 1 : LARGEST_FIRST.includes(piece.kind) ? 2 - piece.size : piece.size;
  return t('pieceSizes').split(' ')[size] ?? '';
}

/** `lowY` is the middle of the lowest row, and `corner` that of the back button. */
export function trayButtons(
  t: Translate,
  editor: Editor,
  actions: TrayActions,
  lowY: number,
  corner: Point,
): TrayButton[] {
  const { selected, draft, pieces, canShare } = editor;
  const isIdle = !selected;
  const isEmpty = pieces.length === 0;
  const palette = PIECE_KINDS.map(
    (kind): TrayItem => ({ name: kind, piece: kind, text: t(`${kind}Name`), act: () => actions.add(kind) }),
  );
  const half = Math.ceil(palette.length / 2);
  // biome-ignore format: a table
  const rows: Record<'top' | 'flights' | 'high' | 'low', TrayItem[]> = {
    top: [
      { name: 'place', icon: 'icon/seasons', text: t(draft.course.place), act: () => editor.nextPlace() },
      { name: 'redo', icon: 'menu/redo', text: t('redo'), isIdle: !editor.canRedo, act: () => editor.redo() },
      { name: 'share', icon: canShare ? 'icon/share' : 'icon/lock', text: t('share'), tone: canShare ? 'jade' : 'quiet', act: actions.share },
    ],
    flights: [
      { name: 'here', icon: 'icon/practice', text: t('fromHere'), tone: 'jade', isIdle: isEmpty, act: actions.flyFromHere },
      { name: 'whole', icon: 'icon/play', text: t('flyWhole'), tone: 'vermilion', isIdle: isEmpty, act: actions.flyWhole },
    ],
    high: [
      ...palette.slice(0, half),
      { name: 'size', icon: 'menu/size', text: sizeWord(t, selected), tone: 'jade', isIdle: !editor.canResize, act: () => editor.resize() },
      { name: 'repeat', icon: 'menu/add', text: t('repeatPiece'), tone: 'jade', isIdle, act: actions.repeat },
    ],
    low: [
      ...palette.slice(half),
      { name: 'remove', icon: 'menu/remove', text: t('remove'), tone: 'jade', isIdle, act: actions.remove },
      { name: 'undo', icon: 'menu/undo', text: t('undo'), tone: 'jade', isIdle: !editor.canUndo, act: () => editor.undo() },
    ],
  };
  const left = CENTRE_X - ((COLUMNS - 1) / 2) * PITCH;
  const inRow = (items: TrayItem[], x: number, y: number, pitch = PITCH): TrayButton[] =>
    items.map((item, index) => ({ ...item, x: x + index * pitch, y }));
  return [
    ...inRow(rows.top, corner.x + PITCH, corner.y),
    ...inRow(rows.flights, left, lowY - 2 * PITCH, (COLUMNS - 1) * PITCH),
    ...inRow(rows.high, left, lowY - PITCH),
    ...inRow(rows.low, left, lowY),
  ];
}

/** Draws an item on a bare button. So narrow a button needs its caption nearer to the edges than `Button` puts it. */
export function dress({ atlas }: Ui, { face }: Button, { piece, icon, text = '', tone, isIdle }: TrayItem): void {
  const isDark = tone === 'jade' || tone === 'vermilion';
  const colour = isDark ? Colour.paper : Colour.ink;
  if (piece) face.addChild(pieceIcon(atlas, piece, 56, 0, -18));
  if (icon) face.addChild(atlas.sprite(icon, 0, -20, isDark ? Colour.paper : Colour.vermilion)).scale.set(0.82);
  face.addChild(new Label(atlas, text, { y: 25, size: 25, colour, maxWidth: BUTTON_SIZE - 14 }));
  face.alpha = isIdle ? 0.5 : 1;
}
