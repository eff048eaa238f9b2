import { SHARE_PICTURE } from '../../.generated/assets';
import { Brush, HEIGHT, WIDTH } from '../ui/card-brush';
import { attempt } from './calls';
import { loadImage } from './images';

const SIZE = { width: WIDTH, height: HEIGHT };

/** The canvas that share cards are painted on. The screen's own cannot be read once rankings are in use. */
export class CardCanvas {
  private backdrop: WechatMinigame.Image | undefined;
  private canvas: WechatMinigame.Canvas | undefined;

  constructor(private readonly sheets: readonly WechatMinigame.Image[]) {}

  /** Loads the packaged picture ahead, since WeChat's menu wants its card at once. */
  prepare(): void {
    if (!this.backdrop) void loadImage(SHARE_PICTURE).then((image) => (this.backdrop ??= image));
  }

  /** The path of the painted picture, or undefined if painting failed. */
  draw(paint: (brush: Brush) => void): string | undefined {
    return attempt(() => {
      this.canvas ??= wx.createCanvas();
      const canvas = Object.assign(this.canvas, SIZE);
      paint(new Brush(canvas.getContext('2d'), this.sheets, this.backdrop));
      return canvas.toTempFilePathSync({ x: 0, y: 0, ...SIZE, destWidth: WIDTH, destHeight: HEIGHT });
    });
  }

  /** Frees the canvas's memory. */
  trim(): void {
    if (this.canvas) this.canvas.width = this.canvas.height = 1;
  }
}
