import type { Dialogs } from './dialogs';

const TRIES = 3;
/** A load that is silent for this long is retried, though its image is still used if it arrives. */
const SILENCE_MS = 4000;
const LONGEST_WAIT_MS = 16_000;
const PAUSE_MS = 300;
const SPINNER_AFTER_MS = 400;

export const wait = (ms: number): Promise<undefined> => new Promise((resolve) => setTimeout(resolve, ms));

/** Resolves with undefined on an error, and may never resolve: neither callback is sure to come. */
export function loadImage(path: string): Promise<WechatMinigame.Image | undefined> {
  return new Promise<WechatMinigame.Image | undefined>((resolve) => {
    const image = wx.createImage();
    image.onload = (): void => resolve(image);
    image.onerror = (): void => resolve(undefined);
    image.src = path;
  }).catch(() => undefined);
}

/** Loads an essential image behind a spinner. After every `TRIES` failures it tells the player, and then goes on. */
export function loadRequiredImage(path: string, dialogs: Dialogs): Promise<WechatMinigame.Image> {
  let isLoaded = false;
  let isSpinning = false;
  const spin = (wanted: boolean): void => {
    if (wanted !== isSpinning) wanted ? dialogs.showSpinner() : dialogs.hideSpinner();
    isSpinning = wanted;
  };

  return new Promise((resolve) => {
    const take = (image: WechatMinigame.Image | undefined): void => {
      if (!image) return;
      isLoaded = true;
      spin(false);
      resolve(image);
    };
    void wait(SPINNER_AFTER_MS).then(() => spin(!isLoaded));
    void (async (): Promise<void> => {
      for (let tries = 1; !isLoaded; tries++) {
        await Promise.race([loadImage(path).then(take), wait(SILENCE_MS)]);
        await wait(PAUSE_MS);
        if (isLoaded || tries % TRIES !== 0) continue;
        spin(false);
        await dialogs.tell('loadFailed');
        spin(!isLoaded);
      }
    })();
  });
}

/** Loads an optional image, retrying silently with exponential back-off until it arrives. */
export function loadImageEventually(path: string): Promise<WechatMinigame.Image> {
  return new Promise((resolve) => {
    let retry: ReturnType<typeof setTimeout>;
    const tryToLoad = (waitMs: number): void => {
      retry = setTimeout(() => tryToLoad(Math.min(LONGEST_WAIT_MS, 2 * waitMs)), waitMs);
      void loadImage(path).then((image) => {
        if (!image) return;
        clearTimeout(retry);
        resolve(image);
      });
    };
    tryToLoad(SILENCE_MS / 2);
  });
}
