import type { Panel } from '../panel';
import { openedScreen } from '../pixi';
import { AREA, type Program, type Specimen } from './specimens';

/** The build wraps program.ts in a function of these two globals. Each call starts Pixi and the adapter afresh. */
type StartProgram = (wx: object, requestAnimationFrame: () => void) => Program;

export interface Drawing {
  /** The RGBA of the specimens' area, top row first. */
  readonly pixels: Uint8Array;
  /** As Pixi measures it. */
  readonly height: number;
}

const ignore = (): void => undefined;

/** Its first canvas is the screen, as at a launch. It sends no events, which would reach a program that has finished. */
function wxWithScreen(screen: WechatMinigame.Canvas): object {
  const unclaimed = [screen];
  const createCanvas = (): WechatMinigame.Canvas => unclaimed.pop() ?? wx.createCanvas();
  const member = (name: string): unknown => (/^on[A-Z]/.test(name) ? ignore : Reflect.get(wx, name));
  return new Proxy({}, { get: (_, name: string): unknown => (name === 'createCanvas' ? createCanvas : member(name)) });
}

function readArea(gl: WebGLRenderingContext, screenHeight: number): Uint8Array {
  const { width, height } = AREA;
  const upsideDown = new Uint8Array(4 * width * height);
  gl.readPixels(0, screenHeight - height, width, height, gl.RGBA, gl.UNSIGNED_BYTE, upsideDown);
  const pixels = new Uint8Array(upsideDown.length);
  for (let row = 0; row < height; row++)
    pixels.set(upsideDown.subarray(4 * width * row, 4 * width * (row + 1)), 4 * width * (height - 1 - row));
  return pixels;
}

/** Undoes what another renderer may have left, even by throwing in mid-draw, and Pixi's `resetState` does not undo. */
function resetGl(gl: WebGLRenderingContext): void {
  gl.disable(gl.STENCIL_TEST);
  gl.colorMask(true, true, true, true);
  gl.clearColor(0, 0, 0, 0);
  const attributes: number = gl.getParameter(gl.MAX_VERTEX_ATTRIBS);
  for (let location = 0; location < attributes; location++) gl.disableVertexAttribArray(location);
}

/** Has whole Pixi draw a specimen on the screen itself, reads it back, and returns the screen to the panel. */
export async function drawWithWholePixi(panel: Panel, specimen: Specimen): Promise<Drawing> {
  if (!openedScreen?.gl) throw new Error('no WebGL');
  const { canvas, gl } = openedScreen;
  const { width, height } = canvas;
  // Loaded only now, so that it is no part of the launch's time.
  const start: StartProgram = require('./whole-pixi.js');
  return panel.standAside(async () => {
    try {
      resetGl(gl);
      const drawnHeight = await start(wxWithScreen(canvas), ignore).draw(specimen, width, height);
      return { pixels: readArea(gl, height), height: drawnHeight };
    } finally {
      Object.assign(canvas, { width, height });
      resetGl(gl);
    }
  });
}
