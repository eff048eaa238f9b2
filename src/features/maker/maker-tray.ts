// The maker's two rows of buttons: either its tools or the palette of pieces.
import { PIECE_KINDS, type Piece, type PieceKind } from '../../rules/pieces';
import type { DockItem } from '../../ui/widgets/dock';
import type { Translate } from '../../ui/words';
import { queryOfDraft } from './draft';
import type { Editor } from './editor';

export interface TrayItem extends DockItem {
  /** Drawn instead of an icon. */
  readonly piece?: PieceKind | undefined;
  /** Whether the button has nothing to act on just now. */
  readonly isIdle?: boolean;
}

export interface TrayActions {
  togglePalette(): void;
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

export function paletteRows(actions: TrayActions): TrayItem[][] {
  const items = PIECE_KINDS.map(
    (kind): TrayItem => ({ name: kind, piece: kind, tone: 'jade', act: () => actions.add(kind) }),
  );
  const half = Math.floor(items.length / 2);
  const close: TrayItem = { name: 'close', icon: 'icon/back', act: actions.togglePalette };
  return [[close, ...items.slice(0, half)], items.slice(half)];
}

export function toolRows(t: Translate, editor: Editor, actions: TrayActions): TrayItem[][] {
  const { selected, draft, pieces } = editor;
  const isIdle = !selected;
  const isEmpty = pieces.length === 0;
  const mayShare = queryOfDraft(draft) !== undefined;
  // biome-ignore format: a table
  return [
    [
      { name: 'add', icon: 'menu/add', text: t('addPiece'), tone: 'vermilion', act: actions.togglePalette },
      { name: 'repeat', icon: 'menu/add', piece: selected?.kind, text: t('repeatPiece'), isIdle, act: actions.repeat },
      { name: 'size', icon: 'menu/size', text: sizeWord(t, selected), isIdle: !editor.canResize, act: () => editor.resize() },
      { name: 'remove', icon: 'menu/remove', text: t('remove'), isIdle, act: actions.remove },
      { name: 'undo', icon: 'menu/undo', text: t('undo'), isIdle: !editor.canUndo, act: () => editor.undo() },
      { name: 'redo', icon: 'menu/redo', text: t('redo'), isIdle: !editor.canRedo, act: () => editor.redo() },
    ],
    [
      { name: 'place', icon: 'icon/seasons', text: t(draft.course.place), act: () => editor.nextPlace() },
      { name: 'here', icon: 'icon/practice', text: t('fromHere'), isIdle: isEmpty, act: actions.flyFromHere },
      { name: 'whole', icon: 'icon/play', text: t('flyWhole'), tone: mayShare ? 'paper' : 'jade', isIdle: isEmpty, act: actions.flyWhole },
      { name: 'share', icon: mayShare ? 'icon/share' : 'icon/lock', text: t('share'), tone: mayShare ? 'jade' : 'quiet', act: actions.share },
    ],
  ];
}
