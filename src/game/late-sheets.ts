import { SHEET_FILES } from '../../.generated/assets';
import { type TextureSource, WxSource } from '../../adapter';
import { awaitImage, wait } from '../platform/images';
import type { Game } from './game';

const PATIENCE_MS = 3000;

/** Loads every sheet but the first, and hands each to the GPU and the game at a moment when nobody is flying. */
export class LateSheets {
  private readonly arrived: number[] = [];
  private loading: Promise<unknown> | undefined;

  /** `images` is by sheet, and `sources` in order of arrival. Both start with the first sheet, and grow. */
  constructor(
    private readonly game: Game,
    private readonly images: WechatMinigame.Image[],
    private readonly sources: TextureSource[],
    private readonly upload: (source: TextureSource) => void,
  ) {}

  load(): Promise<unknown> {
    this.loading ??= Promise.all(
      SHEET_FILES.map(async ({ path }, index) => {
        if (this.images[index]) return;
        this.images[index] = await awaitImage(path);
        this.arrived.push(index);
      }),
    );
    return this.loading;
  }

  /** For a first screen that cannot do without them. It goes on with what has come if they are slow. */
  async takeAll(): Promise<void> {
    await Promise.race([this.load(), wait(PATIENCE_MS)]);
    for (let left = this.arrived.length; left > 0; left--) this.update();
  }

  /** Takes one sheet a frame, so that no frame has two uploads. */
  update(): void {
    const index = this.game.screen.isInFlight ? undefined : this.arrived.shift();
    if (index === undefined) return;
    const source = new WxSource(this.images[index] as WechatMinigame.Image);
    this.sources.push(source);
    this.upload(source);
    this.game.addSheet(index, source);
  }

  /** For textures that the GPU may have lost. Pixi would upload each at its next use, which may be in flight, or never. */
  uploadAgain(): void {
    for (const source of this.sources) this.upload(source);
  }
}
