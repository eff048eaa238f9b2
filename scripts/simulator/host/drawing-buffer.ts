/**
 * The life of the screen's picture. The real buffer is always preserved, so that a screenshot can be had at any time.
 * Unless the game asked for that too, it finds the buffer wiped when it next uses it after a frame was shown.
 */
export class DrawingBuffer {
  private wasShown = false;

  constructor(
    private readonly gl: WebGLRenderingContext,
    readonly isPreserved: boolean,
  ) {}

  show(): void {
    this.wasShown = !this.isPreserved;
  }

  /** Call before anything is drawn to, or read from, the framebuffer that is bound. */
  use(): void {
    if (this.wasShown && !this.gl.getParameter(this.gl.FRAMEBUFFER_BINDING)) this.wipe();
  }

  /** Clears the screen, whatever state the game has set, and leaves that state as it was. */
  wipe(): void {
    const { gl } = this;
    this.wasShown = false;
    if (gl.isContextLost()) return;
    type Four<T> = [T, T, T, T];
    const isScissored = gl.isEnabled(gl.SCISSOR_TEST);
    const settings: [name: number, plain: unknown, set: (value: never) => void][] = [
      [gl.FRAMEBUFFER_BINDING, null, (framebuffer) => gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer)],
      [gl.COLOR_CLEAR_VALUE, [0, 0, 0, 0], (colour: Four<number>) => gl.clearColor(...colour)],
      [gl.COLOR_WRITEMASK, [true, true, true, true], (mask: Four<boolean>) => gl.colorMask(...mask)],
      [gl.DEPTH_CLEAR_VALUE, 1, (depth) => gl.clearDepth(depth)],
      [gl.DEPTH_WRITEMASK, true, (mask) => gl.depthMask(mask)],
      [gl.STENCIL_CLEAR_VALUE, 0, (stencil) => gl.clearStencil(stencil)],
      [gl.STENCIL_WRITEMASK, 0xff, (mask) => gl.stencilMaskSeparate(gl.FRONT, mask)],
    ];
    const kept = settings.map(([name]) => gl.getParameter(name));
    for (const [, plain, set] of settings) set(plain as never);
    gl.disable(gl.SCISSOR_TEST);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT);
    if (isScissored) gl.enable(gl.SCISSOR_TEST);
    for (const [index, [, , set]] of settings.entries()) set(kept[index] as never);
  }
}
