import { LONGEST_GLIDE_MS, type Message } from '../formats/open-data-messages';
import type { Refusal } from '../platform/calls';
import { Colour } from '../ui/colours';
import type { FriendData } from './friend-data';
import type { Painter } from './painter';
import type { Row } from './ranks';

const ROW_HEIGHT = 88;
const PINNED_HEIGHT = ROW_HEIGHT + 8;
const PODIUM = [Colour.gold, 0xbcc6d4, 0xd08b54];
/** The time constant of a fling's decay. The glide is ended after six of them, within `LONGEST_GLIDE_MS`. */
const GLIDE_DECAY_MS = LONGEST_GLIDE_MS / 6.5;
const FIRST_RETRY_MS = 4000;

/** The scrolling list, with the player's own row pinned under it. Only the rows in view are drawn. */
export class RankingView {
  private rows: Row[] | Refusal | 'loading' = 'loading';
  private mine: Row | undefined;
  private scrolled = 0;
  /** Incremented by each gesture and on closing, which cancels a glide in progress. */
  private gesture = 0;
  private retryMs = FIRST_RETRY_MS;
  private retryTimer = 0;
  /** Numbers the loads, so that an answer is ignored if a later load, or closing, has overtaken it. */
  private loads = 0;

  constructor(
    private readonly painter: Painter,
    private readonly data: FriendData,
    private readonly request: Extract<Message, { type: 'ranking' }>,
  ) {
    painter.reset();
    void this.load();
  }

  receive(message: Message): void {
    if (message.type === 'reload') {
      void this.load();
      return;
    }
    this.gesture++;
    if (message.type === 'drag' && message.by !== 0) this.scrollTo(this.scrolled - message.by);
    if (message.type === 'release') this.glide(message.pixelsPerMs);
  }

  close(): void {
    this.gesture++;
    this.loads++;
    clearTimeout(this.retryTimer);
  }

  draw(): void {
    const { painter, rows, request } = this;
    painter.begin(request.scale);
    if (typeof rows === 'string' || rows.length === 0) {
      const lines = request.words[typeof rows === 'string' ? rows : 'empty'].split('\n');
      lines.forEach((line, index) => {
        painter.text(line, painter.width / 2, 200 + index * 44, { size: 30, colour: Colour.softInk, align: 'center' });
      });
      return;
    }
    const first = Math.floor(this.scrolled / ROW_HEIGHT);
    const last = Math.ceil((this.scrolled + this.listHeight) / ROW_HEIGHT);
    rows.slice(first, last).forEach((row, index) => {
      const line = first + index;
      this.drawRow(row, line * ROW_HEIGHT - this.scrolled, line % 2 === 0 ? Colour.dimPaper : undefined);
    });
    if (!this.mine) return;
    painter.clear(this.listHeight, PINNED_HEIGHT);
    this.drawRow(this.mine, painter.height - ROW_HEIGHT, Colour.water);
  }

  private get listHeight(): number {
    return this.painter.height - (this.mine ? PINNED_HEIGHT : 0);
  }

  private drawRow({ person, score, rank }: Row, top: number, background: number | undefined): void {
    const { painter } = this;
    const { words } = this.request;
    const y = top + ROW_HEIGHT / 2;
    const isPinned = background === Colour.water;
    const colour = isPinned ? Colour.paper : Colour.ink;
    if (background !== undefined) painter.shape(0, top, painter.width, ROW_HEIGHT, 22, background);
    const podium = PODIUM[rank - 1];
    if (podium !== undefined) painter.shape(18, y - 25, 50, 50, 25, podium);
    const rankColour = podium === undefined ? colour : Colour.ink;
    painter.text(String(rank), 43, y, { size: 28, colour: rankColour, align: 'center' });
    painter.avatar(person, 116, y, 32);
    if (isPinned) painter.text(words.me, 164, y, { size: 30, colour });
    else
      painter.name(person, words.nameless, 164, y, 280, { size: 28, colour: person.isMe ? Colour.vermilion : colour });
    const scoreColour = isPinned ? Colour.gold : Colour.vermilion;
    painter.text(String(score), painter.width - 22, y, { size: 34, colour: scoreColour, align: 'right' });
  }

  private async load(): Promise<void> {
    const load = ++this.loads;
    const rows = await this.data.rows(this.request.board, this.request.shareTicket);
    if (load !== this.loads) return;
    this.rows = rows;
    this.mine = typeof rows === 'string' ? undefined : rows.find((row) => row.person.isMe);
    if (typeof rows !== 'string') this.scrollTo(this.scrolled);
    this.draw();
    clearTimeout(this.retryTimer);
    if (rows === 'failed') this.retryTimer = setTimeout(() => void this.load(), this.retryMs);
    // Back off exponentially, since WeChat rate-limits these calls.
    this.retryMs = rows === 'failed' ? 2 * this.retryMs : FIRST_RETRY_MS;
  }

  private scrollTo(offset: number): void {
    const length = typeof this.rows === 'string' ? 0 : this.rows.length * ROW_HEIGHT;
    const scrolled = Math.max(0, Math.min(length - this.listHeight, offset));
    if (scrolled === this.scrolled) return;
    this.scrolled = scrolled;
    this.draw();
  }

  private glide(pixelsPerMs: number): void {
    const { gesture, scrolled } = this;
    const start = Date.now();
    const step = (): void => {
      const ms = Date.now() - start;
      if (gesture !== this.gesture || ms < 0 || ms > 6 * GLIDE_DECAY_MS) return;
      this.scrollTo(scrolled - pixelsPerMs * GLIDE_DECAY_MS * (1 - Math.exp(-ms / GLIDE_DECAY_MS)));
      requestAnimationFrame(step);
    };
    requestAnimationFrame(step);
  }
}
