import { attempt } from '../platform/calls';

/** A few screenfuls. With more friends than that, memory stays flat. */
const MOST_KEPT = 40;

/** A least-recently-used cache of avatars by URL, loaded when first drawn. A cached failure is not retried. */
export class Avatars {
  private readonly images = new Map<string, WechatMinigame.Image | undefined>();

  constructor(private readonly onLoad: () => void) {}

  get(url: string): WechatMinigame.Image | undefined {
    const isKnown = this.images.has(url);
    const image = this.images.get(url);
    // A Map keeps its order, so setting a key again makes it the last to be dropped.
    this.images.delete(url);
    this.images.set(url, image);
    if (this.images.size > MOST_KEPT) this.images.delete(this.images.keys().next().value as string);
    if (!isKnown && url) attempt(() => this.load(url));
    return image;
  }

  clear(): void {
    this.images.clear();
  }

  private load(url: string): void {
    const image = wx.createImage();
    image.onerror = (): void => undefined;
    image.onload = (): void => {
      if (!this.images.has(url) || !(image.width > 0)) return;
      this.images.set(url, image);
      this.onLoad();
    };
    image.src = url;
  }
}
