import { MARKER_HEIGHT, MARKER_WIDTH, type Message } from '../formats/open-data-messages';
import { Colour } from '../ui/colours';
import type { FriendData } from './friend-data';
import type { Painter } from './painter';
import type { Row } from './ranks';

/** The next friend to beat during a run. From passing one until the next point, it shows who was passed. */
export class Marker {
  /** Friends who are still ahead or level, best first. */
  private ahead: Row[] = [];
  private passed: Row | undefined;
  private score: number;
  private isClosed = false;

  constructor(
    private readonly painter: Painter,
    data: FriendData,
    private readonly request: Extract<Message, { type: 'marker' }>,
  ) {
    this.score = request.score;
    painter.reset();
    void this.load(data);
  }

  receive(message: Message): void {
    if (message.type !== 'score') return;
    this.score = message.score;
    this.passed = this.dropPassed();
    this.draw();
  }

  close(): void {
    this.isClosed = true;
  }

  draw(): void {
    const { painter, passed } = this;
    const { scale, words } = this.request;
    painter.begin(scale);
    const next = this.ahead[this.ahead.length - 1];
    // Preload the next friend's avatar while the passed friend is still shown.
    if (next) painter.avatars.get(next.person.avatarUrl);
    const row = passed ?? next;
    if (!row) return;
    const middle = MARKER_HEIGHT / 2;
    const colour = passed ? Colour.ink : Colour.paper;
    painter.shape(0, 0, MARKER_WIDTH, MARKER_HEIGHT, middle, passed ? Colour.gold : Colour.water);
    painter.avatar(row.person, middle, middle, middle - 7);
    painter.text(`${passed ? words.passed : words.next} ${row.score}`, 76, 23, { size: 24, colour });
    painter.name(row.person, words.nameless, 76, 51, MARKER_WIDTH - 98, { size: 21, colour });
  }

  /** Removes the friends whom the score has passed, and returns the best of them. */
  private dropPassed(): Row | undefined {
    const firstPassed = this.ahead.findIndex(({ score }) => score < this.score);
    return firstPassed < 0 ? undefined : this.ahead.splice(firstPassed)[0];
  }

  /** This week's friends, or all time's if none has flown this week. Another day's daily scores mean nothing today. */
  private async load(data: FriendData): Promise<void> {
    const { board } = this.request;
    for (const candidate of board.mode === 'daily' ? [board] : [board, { mode: board.mode }]) {
      const rows = await data.rows(candidate);
      if (this.isClosed || typeof rows === 'string') return;
      this.ahead = rows.filter((row) => !row.person.isMe);
      if (this.ahead.length > 0) break;
    }
    this.dropPassed();
    this.draw();
  }
}
