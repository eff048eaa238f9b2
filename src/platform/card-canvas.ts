import { SHARE_PICTURE } from '../../.generated/assets';
import { type Daily, paintDaily } from '../features/endless/daily-picture';
import { paintScore } from '../features/endless/score-picture';
import type { StandingsRow } from '../friends/standings';
import { paintStandings } from '../friends/standings-picture';
import type { Run } from '../rules/run';
import { Brush, HEIGHT, WIDTH } from '../ui/card-brush';
import type { Translate } from '../ui/words';
import { attempt } from './calls';
import { loadImage } from './images';

export type Picture =
  | { readonly kind: 'score'; readonly run: Run }
  | ({ readonly kind: 'daily' } & Daily)
  | { readonly kind: 'standings'; readonly standings: readonly StandingsRow[] };

/** A challenge's 5:4 picture. It has a canvas of its own, because the screen's cannot be read once rankings are used. */
export class CardCanvas {
  private backdrop: WechatMinigame.Image | undefined;
  private canvas: WechatMinigame.Canvas | undefined;

  constructor(private readonly sheets: readonly WechatMinigame.Image[]) {}

  /** The menu wants its card at once, so the backdrop is loaded ahead. */
  prepare(): void {
    if (!this.backdrop) void loadImage(SHARE_PICTURE).then((image) => (this.backdrop ??= image));
  }

  /** The path of the card, or of the packaged picture if drawing fails. */
  draw(picture: Picture, t: Translate): string {
    return attempt(() => this.paint(picture, t)) || SHARE_PICTURE;
  }

  trim(): void {
    if (this.canvas) this.canvas.width = this.canvas.height = 1;
  }

  private paint(picture: Picture, t: Translate): string | undefined {
    this.canvas ??= wx.createCanvas();
    const { canvas } = this;
    canvas.width = WIDTH;
    canvas.height = HEIGHT;
    const brush = new Brush(canvas.getContext('2d'), this.sheets);
    if (picture.kind === 'standings') paintStandings(brush, t, picture.standings);
    else if (picture.kind === 'daily') paintDaily(brush, t, picture);
    else {
      if (!this.backdrop) return undefined;
      brush.pen.drawImage(this.backdrop as unknown as CanvasImageSource, 0, 0);
      paintScore(brush, picture.run);
    }
    return canvas.toTempFilePathSync({
      x: 0,
      y: 0,
      width: WIDTH,
      height: HEIGHT,
      destWidth: WIDTH,
      destHeight: HEIGHT,
    });
  }
}
