import { Screen } from '../../navigation/screen';
import { Race } from '../../race/race';
import { FIELD_WIDTH, GROUND_Y, pixels, toPixels } from '../../rules/field';
import { GRID, ListedCourse, MOST_PIECES } from '../../rules/listed-course';
import type { Piece } from '../../rules/pieces';
import { BUTTON_SIZE, type Button } from '../../ui/button';
import { Colour } from '../../ui/colours';
import { sideways } from '../../ui/scroller';
import type { Ui } from '../../ui/ui';
import type { Point } from '../../ui/viewport';
import { CENTRE_X, stretch } from '../../ui/viewport';
import { tag } from '../../ui/widgets/tags';
import { CourseCamera } from './course-camera';
import { CourseScrubber } from './course-scrubber';
import { DraftView } from './draft-view';
import type { Editor, Refusal } from './editor';
import { makerStatus } from './maker-status';
import { dress, PITCH, type TrayActions, type TrayButton, trayButtons } from './maker-tray';
import { Picker } from './picker';
import { HANDLE_LENGTH, PieceHandle } from './piece-handle';

const STRIP_HEIGHT = 56;
const STRIP_MARGIN = 11;
/** The overview also takes a touch this far above the tray, if no piece is there. */
const STRIP_REACH = 26;
/** A thumb that moves less than this only selects. The piece's own limit is larger, since a drag lifts it above the thumb. */
const HANDLE_SLOP = 16;
const PIECE_SLOP = 52;
/** A piece held this near a side scrolls the course. */
const SIDE = 90;
/** Where the view puts a piece that it goes to, which leaves the one before it in sight. */
const SHOWN_X = 560;

interface Actions extends Pick<TrayActions, 'flyFromHere' | 'flyWhole' | 'share'> {
  back(): void;
  say(text: string): void;
}

/** What a touch moves: the overview's frame, the course, or the selected piece, which it holds from `grip` away. */
type Use = { readonly moves: 'overview' | 'course' } | { readonly moves: 'piece'; readonly grip: Point };

interface Hold {
  readonly use: Use;
  readonly from: Point;
  readonly slop: number;
  readonly selectedBefore: Piece | undefined;
  /** What the touch selects if it turns out to be a tap. Absent if it cannot be a tap. */
  readonly pick?: () => Piece | undefined;
  at: Point;
  hasMoved: boolean;
  /** Whether the piece is being kept from the thumb, for want of space there. */
  isKeptOff?: boolean;
}

/** The maker: the course at full size over its place, an overview to scrub along, and the tools under the thumb. */
export class MakerScreen extends Screen {
  private readonly scroller = new CourseCamera();
  private readonly picker: Picker;
  private hold: Hold | undefined;
  private view!: DraftView;
  private handle!: PieceHandle;
  private scrubber!: CourseScrubber;
  private trayTop = 0;

  constructor(
    ui: Ui,
    private readonly editor: Editor,
    private readonly actions: Actions,
  ) {
    super(ui);
    this.picker = new Picker(editor);
    this.scroller.offset = toPixels(editor.distance);
  }

  override worldMs(ms: number): number {
    return ms;
  }

  override grab(point: Point): void {
    const at = this.toLocal(point);
    const { selected } = this.editor;
    const { piece, ...purpose } = this.purposeAt(at);
    this.hold = { ...purpose, from: at, at, selectedBefore: selected, hasMoved: false };
    this.editor.selected = piece ?? selected;
    this.scroller.drag(0);
  }

  override drag(down: number, across: number): void {
    const { hold } = this;
    const { scale } = this.ui.viewport;
    if (!hold) return;
    if (hold.use.moves === 'course') this.scroller.drag(across / scale);
    hold.at = { x: hold.at.x + across / scale, y: hold.at.y + down / scale };
    hold.hasMoved ||= Math.hypot(hold.at.x - hold.from.x, hold.at.y - hold.from.y) >= hold.slop;
  }

  override release(wasLifted: boolean): void {
    const { hold, editor } = this;
    if (!hold) return;
    this.follow(0);
    this.hold = undefined;
    this.isOutdated = true;
    this.scroller.release(wasLifted && hold.use.moves === 'course');
    if (hold.use.moves === 'piece' && hold.hasMoved) {
      if (wasLifted) editor.commit();
      else editor.abandon();
      if (wasLifted && hold.isKeptOff) this.actions.say(this.ui.t('pairsOnly'));
      if (!this.isSelectedInView) this.showSelected();
    } else if (wasLifted && hold.pick && !hold.hasMoved) {
      editor.selected = hold.pick();
    } else {
      editor.selected = hold.selectedBefore;
    }
  }

  override wheel(by: Point): void {
    this.scroller.scrollBy(sideways(by));
  }

  /** Escape gives up a drag before it leaves. */
  override back(): void {
    if (this.hold) this.release(false);
    else super.back();
    this.isOutdated = true;
  }

  override update(ms: number): boolean {
    const { editor, scroller, handle } = this;
    const { selected } = editor;
    if (ms > 0) scroller.update(ms);
    this.follow(ms);
    const { offset } = scroller;
    editor.distance = pixels(offset);
    this.view.draw(editor.pieces, offset);
    this.scrubber.show(offset);
    handle.visible = !!selected;
    if (selected) {
      const gap = editor.draft.course.rules.pieces[selected.kind].gate?.gaps[selected.size];
      handle.fit(gap && toPixels(gap));
      handle.moveTo(toPixels(selected.x) - offset, toPixels(selected.y), this.trayTop);
    }
    return true;
  }

  protected override mayPress({ label }: Button): boolean {
    // Back alone changes nothing, and so may be pressed during a drag.
    return !this.hold || label === 'back';
  }

  protected build(): void {
    const { editor, actions } = this;
    const { atlas, t, viewport } = this.ui;
    const { course } = editor.draft;
    // The world is given an empty course, for its scenery. It would animate the pieces, so `DraftView` draws them instead.
    if (this.race?.course.place !== course.place)
      this.race = new Race({ course: new ListedCourse(course.place, []), day: 0, isRanked: false, rivals: [] });
    this.view = this.addChild(new DraftView(this.ui, course));
    this.handle = this.addChild(new PieceHandle(atlas));

    const lowY = viewport.safe.bottom - 6 - BUTTON_SIZE / 2;
    const highY = lowY - PITCH;
    this.trayTop = Math.min(toPixels(GROUND_Y), highY - BUTTON_SIZE / 2 - STRIP_HEIGHT - 22);
    const { left, right, bottom } = viewport;
    this.addChild(stretch(atlas.fill(Colour.deepWater), { left, right, bottom, top: this.trayTop }));
    const stripHeight = highY - BUTTON_SIZE / 2 - this.trayTop - 22;
    this.scrubber = this.addChild(new CourseScrubber(atlas, editor.pieces, this.fitScroller(), stripHeight));
    this.scrubber.y = this.trayTop + STRIP_MARGIN;
    const tray: TrayActions = {
      ...actions,
      add: (kind) => this.tell(editor.addNext(kind)),
      repeat: () => this.tell(editor.repeat()),
      // A piece that has been scrolled away is first brought back, so that nothing goes unseen.
      remove: () => (this.isSelectedInView ? editor.remove() : this.showSelected()),
    };
    for (const item of trayButtons(t, editor, tray, lowY, this.corner())) this.addTool(item);
    this.addBackButton(actions.back);
    const y = Math.max(this.corner().y + BUTTON_SIZE / 2, viewport.headroom) + 30;
    const { text, isWarning } = makerStatus(t, editor.draft);
    this.addChild(tag(atlas, text, CENTRE_X, y, isWarning ? Colour.vermilion : Colour.deepWater, 26));
    if (course.pieces.length === 0) this.addChild(tag(atlas, t('addFirst'), CENTRE_X, 860, Colour.vermilion));
    this.update(0);
  }

  private get isSelectedInView(): boolean {
    const { selected } = this.editor;
    const x = selected && toPixels(selected.x) - this.scroller.destination;
    return x !== undefined && x >= 0 && x <= FIELD_WIDTH;
  }

  /** What a touch that lands here is for, and the piece that it takes up, if that may be another. */
  private purposeAt(at: Point): Pick<Hold, 'use' | 'slop' | 'pick'> & { piece?: Piece } {
    const { picker, handle, scroller, trayTop } = this;
    const { selected } = this.editor;
    const spot = { x: at.x + scroller.offset, y: at.y };
    const scroll = { use: { moves: 'course' }, slop: PIECE_SLOP } as const;
    const inPlace = {
      use: { moves: 'piece', grip: { x: at.x - handle.x, y: at.y - handle.y } },
      slop: HANDLE_SLOP,
    } as const;
    // A touch that stops a glide is not aimed at the pieces that are going by.
    const isOnCourse = !scroller.isMoving && at.y < trayTop + STRIP_MARGIN && at.x >= 0 && at.x <= FIELD_WIDTH;
    const piece = isOnCourse ? picker.pieceToDrag(spot) : undefined;
    const pick = (): Piece | undefined => picker.tap(spot, selected);

    if (selected && !scroller.isMoving && handle.isKnobAt(at)) return { ...inPlace, pick: () => pick() ?? selected };
    if (piece) return { use: { moves: 'piece', grip: { x: 0, y: HANDLE_LENGTH } }, slop: PIECE_SLOP, pick, piece };
    if (at.y > trayTop + BUTTON_SIZE) return scroll;
    if (at.y > trayTop - STRIP_REACH) return { use: { moves: 'overview' }, slop: 0 };
    if (!isOnCourse) return scroll;
    // A tap on bamboo selects its gate, and only then does a drag on it move the gate.
    const gate = picker.gateAt(spot);
    return { ...(gate && gate === selected ? inPlace : scroll), pick: () => gate };
  }

  private tell(refusal: Refusal | undefined): void {
    if (refusal) this.actions.say(this.ui.t(refusal, MOST_PIECES));
  }

  /** Scrolls as far as a screen past the last piece. */
  private fitScroller(): number {
    const last = Math.max(GRID.leastX, ...this.editor.pieces.map(({ x }) => x));
    const furthest = Math.min(toPixels(last) + 300, toPixels(GRID.mostX) - CENTRE_X);
    this.scroller.fit(furthest);
    return furthest;
  }

  /** Keeps the overview's frame, or the held piece, with the thumb. */
  private follow(ms: number): void {
    const { hold, scroller } = this;
    if (!hold) return;
    const { at, use } = hold;
    if (use.moves === 'overview') scroller.scrollTo(this.scrubber.offsetAt(at.x));
    if (use.moves !== 'piece' || !hold.hasMoved) return;
    const { grip } = use;
    const push = Math.max(0, at.x - FIELD_WIDTH + SIDE) - Math.max(0, SIDE - at.x);
    this.fitScroller();
    scroller.scrollTo(scroller.offset + (push / SIDE) * ms);
    hold.isKeptOff = this.editor.move(pixels(scroller.offset + at.x - grip.x), pixels(at.y - grip.y));
  }

  private addTool(item: TrayButton): void {
    const act = (): void => {
      const before = this.editor.selected;
      item.act();
      this.picker.forget();
      if (this.editor.selected !== before) this.showSelected();
      this.isOutdated = true;
    };
    dress(this.ui, this.addButton({ ...item, icon: undefined, text: '', act }), item);
  }

  private showSelected(): void {
    const { editor, scroller } = this;
    const x = editor.selected ? toPixels(editor.selected.x) - scroller.destination : CENTRE_X;
    this.fitScroller();
    scroller.release(false);
    if (x < SIDE || x > FIELD_WIDTH - SIDE) scroller.panTo(scroller.destination + x - SHOWN_X, this.ui.isMotionReduced);
  }
}
