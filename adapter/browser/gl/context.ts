import { createGlFacade, overrideGl } from '../../gl-facade';
import { withGeometry } from './geometry';
import { withShaders } from './shaders';
import { withTextures } from './textures';

const contexts = new WeakSet<object>();

/** Pixi tells WebGL 1 from WebGL 2 by `instanceof`. */
export const WebGLRenderingContext = { [Symbol.hasInstance]: (gl: object): boolean => contexts.has(gl) };

/** The host's WebGL 1, made to do what all of Pixi expects of a browser's. */
export function createBrowserGl(
  hostGl: WebGLRenderingContext,
  canvas: WechatMinigame.Canvas,
  attributes: WebGLContextAttributes,
): WebGLRenderingContext {
  const gl = withShaders(withTextures(withGeometry(createGlFacade(hostGl))));
  const context = overrideGl(gl, {
    // Pixi loses the context of a probe, and of a renderer that it destroys. Here both are the screen's, which must live.
    getExtension: (name: string): unknown => (name === 'WEBGL_lose_context' ? null : gl.getExtension(name)),
    // Android misreports the stencil buffer, and Pixi would take that for no WebGL at all.
    getContextAttributes: (): WebGLContextAttributes => attributes,
  });
  contexts.add(context);
  return Object.defineProperties(context, {
    drawingBufferWidth: { get: () => canvas.width },
    drawingBufferHeight: { get: () => canvas.height },
  });
}
