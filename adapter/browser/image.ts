import { Event } from './events';
import { hostPath, isRemote } from './files';
import { Picture } from './picture';
import { unsupported } from './unsupported';

/** A phone may call neither `onload` nor `onerror`. For a URL, this is WeChat's own limit on a request. */
const PATIENCE_MS = { local: 10_000, remote: 60_000 };

function loadError(path: string, why: string): Error {
  if (/^data:image\/svg|\.svg$/i.test(path))
    return unsupported('An SVG as a texture', 'Use a PNG, or load it with data: { parseAsGraphicsContext: true }.');
  const hint = /\.(webp|avif)$/i.test(path) ? ' WeChat drops webp and avif files from a package: use PNG or JPEG.' : '';
  return new Error(`The image "${path.slice(0, 200)}" ${why}.${hint}`);
}

function loadHostImage(path: string): Promise<WechatMinigame.Image> {
  return new Promise((resolve, reject) => {
    const image = wx.createImage();
    const patience = isRemote(path) ? PATIENCE_MS.remote : PATIENCE_MS.local;
    const timer = setTimeout(() => settle(image.width > 0 ? '' : `did not load in ${patience / 1000} s`), patience);
    function settle(failure: string): void {
      clearTimeout(timer);
      if (failure) reject(loadError(path, failure));
      else resolve(image);
    }
    image.onload = (): void => settle('');
    image.onerror = (): void => settle('could not be loaded');
    image.src = path;
  });
}

export class HTMLImageElement extends Picture {
  complete = true;
  private address = '';
  private loaded: WechatMinigame.Image | undefined;
  private loading: Promise<unknown> = Promise.resolve();

  constructor(
    private givenWidth?: number,
    private givenHeight?: number,
  ) {
    super('img');
  }

  get hostPicture(): WechatMinigame.Image | undefined {
    return this.loaded;
  }

  get naturalWidth(): number {
    return this.loaded?.width ?? 0;
  }

  get naturalHeight(): number {
    return this.loaded?.height ?? 0;
  }

  get width(): number {
    return this.givenWidth ?? this.naturalWidth;
  }

  set width(width: number) {
    this.givenWidth = width;
  }

  get height(): number {
    return this.givenHeight ?? this.naturalHeight;
  }

  set height(height: number) {
    this.givenHeight = height;
  }

  get src(): string {
    return this.address;
  }

  set src(url: string) {
    this.address = String(url);
    this.loaded = undefined;
    this.complete = !url;
    this.loading = Promise.resolve();
    if (!url) return;
    const loading = loadHostImage(hostPath(this.address));
    this.loading = loading;
    const finish = (event: Event, image?: WechatMinigame.Image): void => {
      if (this.loading !== loading) return;
      [this.loaded, this.complete] = [image, true];
      this.dispatchEvent(event);
    };
    loading.then(
      (image) => finish(new Event('load'), image),
      // Pixi prints the event itself as the reason for a failed load.
      ({ message }: Error) => finish(new Event('error', { message, toString: () => message })),
    );
  }

  async decode(): Promise<void> {
    await this.loading;
  }
}
