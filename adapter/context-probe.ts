/** WeChat sends no event when it restores a lost context. This holds a buffer, which a restored context no longer knows. */
export class ContextProbe {
  private readonly buffer: WebGLBuffer | null;

  constructor(private readonly gl: WebGLRenderingContext) {
    const buffer = gl.createBuffer();
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
    // If the host's `isBuffer` is false even for a new buffer, the probe is useless: every check would report a new context.
    this.buffer = gl.isBuffer(buffer) ? buffer : null;
  }

  /** It waits on the GPU: not for every frame. */
  get wasReplaced(): boolean {
    return this.buffer !== null && !this.gl.isBuffer(this.buffer);
  }
}
