import { FRAMES, SHEET_FILES } from '../.generated/assets';
import { Container, Rectangle, Sprite, Texture, WxSource } from '../adapter';
import type { GameApplication } from '../src/application';
import { attempt } from '../src/platform/calls';
import { loadImage } from '../src/platform/images';
import { Colour } from '../src/ui/colours';
import { asFrameRow, type FrameName } from '../src/ui/frames';
import type { Point } from '../src/ui/viewport';
import { BUTTONS } from './layout';
import { type Page, PagePainter } from './page';
import { nextFrame, wait } from './time';

/** The game redraws a still screen this often. Matching it shows whether that flickers on this phone. */
const HEARTBEAT_MS = 500;

/** The check's own screen, drawn by the game's renderer once the game has given it up. */
export class Panel {
  atlas: WechatMinigame.Image | undefined;
  private source: WxSource | undefined;
  private readonly field = new Container();
  private painter: PagePainter | undefined;
  private pageSprite: Sprite | undefined;
  private hasFailed = false;
  private isAside = false;

  constructor(private readonly app: GameApplication) {}

  /** Whether the person can be expected to see what is drawn. */
  get isWorking(): boolean {
    return (
      this.pageSprite !== undefined && this.painter?.canWrite === true && !this.hasFailed && !this.app.isContextLost
    );
  }

  async open(): Promise<void> {
    // WeChat shows the first canvas that is made. If the game never made its own, the painter's would become the screen.
    if (!this.app.ticker) return;
    this.painter = new PagePainter();
    const source = new WxSource(this.painter.canvas);
    this.pageSprite = new Sprite(new Texture({ source }));

    void this.keepDrawing();
    this.atlas = await loadImage(SHEET_FILES[0]?.path ?? '');
    this.source = this.atlas && new WxSource(this.atlas);
  }

  /** One of the first sheet's pictures, at a texel to the unit. */
  sprite(name: FrameName): Sprite {
    if (!this.source) throw new Error('the atlas did not load');
    const [x, y, width, height] = asFrameRow(FRAMES[name]);
    return new Sprite(new Texture({ source: this.source, frame: new Rectangle(x, y, width, height) }));
  }

  show(page: Page, sprites: readonly Sprite[] = []): void {
    if (!this.painter || !this.pageSprite) return;
    this.painter.paint(page);
    this.pageSprite.texture.source.update();
    this.field.removeChildren();
    this.field.addChild(this.pageSprite, ...sprites);
    this.draw();
  }

  buttonAt(point: Point): keyof typeof BUTTONS | undefined {
    const { x, y } = this.field.toLocal(point);
    return (['yes', 'no'] as const).find((name) => {
      const { left, top, right, bottom } = BUTTONS[name];
      return x >= left && x <= right && y >= top && y <= bottom;
    });
  }

  /** Draws sprites at a unit to the canvas's pixel, and returns the top left corner's RGBA, bottom row first. */
  readBack(sprites: readonly Sprite[], width: number, height: number, background: number): Uint8Array {
    const { gl, resolution, canvas } = this.app.renderer;
    const group = new Container({ scale: 1 / resolution });
    group.addChild(...sprites);
    this.render(group, background);
    const pixels = new Uint8Array(4 * width * height);
    gl.readPixels(0, canvas.height - height, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    this.draw();
    return pixels;
  }

  /** Draws nothing while another renderer uses the screen's context. */
  async standAside<T>(work: () => Promise<T>): Promise<T> {
    const { renderer } = this.app;
    this.isAside = true;
    try {
      renderer.resetState();
      return await work();
    } finally {
      this.isAside = false;
      renderer.resetState();
      this.draw();
    }
  }

  private async keepDrawing(): Promise<void> {
    for (;;) {
      await wait(HEARTBEAT_MS);
      await nextFrame();
      this.draw();
    }
  }

  private draw(): void {
    if (this.isAside) return;
    const { app, field } = this;
    this.hasFailed = !attempt(() => {
      if (app.isContextLost) return false;
      if (app.wasContextReplaced) app.rebuildContext();
      const { scale, left, top } = app.fitWindow();
      field.scale.set(scale);
      field.position.set(-left * scale, -top * scale);
      this.render(field, Colour.paper);
      return true;
    });
  }

  private render(content: Container, background: number): void {
    this.app.stage.removeChildren();
    this.app.stage.addChild(content);
    this.app.clearColour = background;
    this.app.render();
  }
}
