/** In a frame, the page around it. A browser holds back the animation frames of a frame that cannot be seen. */
const shown = globalThis.parent ?? globalThis;

/** The browser's own globals, taken before they are deleted or replaced for the game. */
export const natives = {
  Blob,
  Date,
  FontFace,
  ImageBitmap,
  MessageChannel,
  OffscreenCanvas,
  Path2D,
  TextDecoder,
  TextEncoder,
  URL,
  Worker,
  atob: atob.bind(globalThis),
  btoa: btoa.bind(globalThis),
  /** A frame's screen belongs to the page around it, and takes its fonts from there. */
  fontSets: globalThis.document
    ? [document.fonts, shown.document.fonts]
    : [Reflect.get(globalThis, 'fonts') as FontFaceSet],
  createImageBitmap: createImageBitmap.bind(globalThis),
  now: performance.now.bind(performance),
  requestAnimationFrame: shown.requestAnimationFrame.bind(shown),
  structuredClone: structuredClone.bind(globalThis),
};

const { port1, port2 } = new MessageChannel();
const sleepers: (() => void)[] = [];
port1.onmessage = (): void => sleepers.shift()?.();

/** Lets every promise that can go on do so. A zero timer would take 4 ms. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    sleepers.push(resolve);
    port2.postMessage(0);
  });
}
