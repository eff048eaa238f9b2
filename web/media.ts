// Canvases, pictures and sound.
import type { Package } from './package';
import type { Calls } from './wx';

/** iOS lets sound begin only inside the handler of one of these, and for a finger only as it lifts. */
const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'keydown'];

export function hasWebGl(): boolean {
  const gl = document.createElement('canvas').getContext('webgl');
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  return gl !== null;
}

/** An image whose `src` is a path in the package. */
function createImage(files: Package): HTMLImageElement {
  const image = new Image();
  const show = (blob: Blob): void => {
    const url = URL.createObjectURL(blob);
    for (const type of ['load', 'error']) image.addEventListener(type, () => URL.revokeObjectURL(url));
    image.setAttribute('src', url);
  };
  return Object.defineProperty(image, 'src', {
    set: (path: string) => void files.read(path).then(show, () => image.dispatchEvent(new Event('error'))),
  });
}

export function mediaCalls(screen: HTMLCanvasElement, files: Package): Calls {
  const unusedCanvases = [screen];
  // A browser restores a lost context only if it is asked to. The game then notices by itself.
  screen.addEventListener('webglcontextlost', (event) => event.preventDefault());

  let audio: AudioContext | undefined;
  const unlock = (): void => {
    if (audio && audio.state !== 'running' && audio.state !== 'closed') audio.resume().catch(() => undefined);
  };
  for (const type of GESTURES) addEventListener(type, unlock);

  const readFile = ({ filePath, success, fail }: WechatMinigame.ReadFileOption): void =>
    void files
      .read(filePath)
      .then((blob) => blob.arrayBuffer())
      .then(
        (data) => success?.({ data, errMsg: 'readFile:ok' }),
        (error) => fail?.({ errMsg: `readFile:fail ${error}` } as WechatMinigame.FileError),
      );

  return {
    createCanvas: () => unusedCanvases.pop() ?? document.createElement('canvas'),
    createImage: () => createImage(files),
    createWebAudioContext: () => (audio = new AudioContext()),
    getFileSystemManager: () => ({ readFile }),
  };
}
