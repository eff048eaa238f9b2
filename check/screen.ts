// esbuild binds `wx` to this file's export in the check's copy of the adapter, which is what asks for the screen.
import { openWebGl } from '../adapter/gl-facade';

/** The game's own attributes, and the depth and stencil buffers that the esbuild plugin asks for. */
const ATTRIBUTES = { alpha: false, antialias: false, depth: true, stencil: true, preserveDrawingBuffer: true };

/** Undefined until the game has asked for it. */
export let openedScreen: { canvas: WechatMinigame.Canvas; gl: WebGLRenderingContext | null } | undefined;

/** The first request for a context fixes its attributes. The game would ask for no stencil buffer, and masks need one. */
function createCanvas(): WechatMinigame.Canvas {
  const canvas = wx.createCanvas();
  openedScreen ??= { canvas, gl: openWebGl(canvas, ATTRIBUTES) };
  return canvas;
}

const stencilledWx = new Proxy(
  {},
  { get: (_, name): unknown => (name === 'createCanvas' ? createCanvas : Reflect.get(wx, name)) },
);

export { stencilledWx as wx };
