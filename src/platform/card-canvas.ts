import { Brush, HEIGHT, WIDTH } from '../ui/card-brush';
import { attempt } from './calls';

const SIZE = { width: WIDTH, height: HEIGHT };

/** The canvases that share cards are painted on. The screen's own cannot be read once rankings are in use. */
export class CardCanvas {
  private card: WechatMinigame.Canvas | undefined;
  private scratch: WechatMinigame.Canvas | undefined;

  constructor(
    private readonly sheets: readonly WechatMinigame.Image[],
    private readonly createCanvas = (): WechatMinigame.Canvas => wx.createCanvas(),
  ) {}

  /** Makes the canvases ahead, since WeChat's menu wants its card at once. */
  prepare(): void {
    attempt(() => this.canvases());
  }

  /** The path of the painted picture, or undefined if any of the painting failed. */
  draw(paint: (brush: Brush) => void): string | undefined {
    return attempt(() => {
      const [card, scratch] = this.canvases();
      for (const canvas of [card, scratch]) Object.assign(canvas, SIZE);
      const image = scratch as unknown as CanvasImageSource;
      paint(new Brush(card.getContext('2d'), this.sheets, { pen: scratch.getContext('2d'), image }));
      return card.toTempFilePathSync({ x: 0, y: 0, ...SIZE, destWidth: WIDTH, destHeight: HEIGHT });
    });
  }

  /** Frees the canvases' memory. */
  trim(): void {
    for (const canvas of [this.card, this.scratch]) if (canvas) canvas.width = canvas.height = 1;
  }

  private canvases(): [card: WechatMinigame.Canvas, scratch: WechatMinigame.Canvas] {
    this.card ??= this.createCanvas();
    this.scratch ??= this.createCanvas();
    return [this.card, this.scratch];
  }
}
