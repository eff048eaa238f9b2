import { SHEET_FILES } from '../../.generated/assets';
import { type TextureSource, WxSource } from '../../adapter';
import { loadImageEventually, wait } from '../platform/images';
import type { Game } from './game';

const PATIENCE_MS = 3000;

/** Loads every sheet but the first, and hands each to the GPU and the game at a moment when nobody is flying. */
export class LateSheets {
  private readonly arrived: number[] = [];
  private loading: Promise<unknown> | undefined;

  /** `images` and `sources` come in holding the first sheet, and the late sheets are added to them. */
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
        this.images[index] = await loadImageEventually(path);
        this.arrived.push(index);
      }),
    );
    return this.loading;
  }

  /** Waits up to 3 s for the late sheets, for a launch whose first screen needs them. */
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

  /** Sends every sheet to the GPU again. Left to itself, Pixi would do that in mid-flight, or not at all. */
  uploadAgain(): void {
    for (const source of this.sources) this.upload(source);
  }
}
