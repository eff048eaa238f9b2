import { Batch, type Buffer, type Container, DefaultBatcher, Matrix, type WebGLRenderer } from 'pixi.js';
import { QuadPacker, WORDS_PER_QUAD } from './quad-packer';
import { TEXTURE_UNITS } from './sprite-gl';

const INDICES_PER_QUAD = 6;

/**
 * A tree of containers and sprites as one draw, in window points, less what cannot be seen. On the stage, Pixi would
 * build its whole batch anew whenever a sprite came, went or was hidden, which is a hitch with no JIT.
 */
export class CulledBatch {
  private readonly packer: QuadPacker;
  private readonly batch = new Batch();

  constructor(tree: Container) {
    this.packer = new QuadPacker(tree);
    this.batch.batcher = new DefaultBatcher({ maxTextures: TEXTURE_UNITS });
    this.batch.topology = 'triangle-list';
    this.batch.textures.textures = this.packer.sources;
  }

  /** For `WxApplication.render`, which has bound and cleared the screen. */
  draw({ screen, globalUniforms, renderPipes }: WebGLRenderer): void {
    const { packer, batch } = this;
    packer.pack(screen.width, screen.height);
    const { vertices, count, sources } = packer;
    if (count === 0) return;
    const buffer = batch.batcher.geometry.buffers[0] as Buffer;
    if (buffer.data !== vertices) this.makeIndices(vertices.length / WORDS_PER_QUAD);
    buffer.setDataWithSize(vertices, count * WORDS_PER_QUAD, true);
    batch.size = count * INDICES_PER_QUAD;
    batch.textures.count = sources.length;
    // Starting the uniforms makes garbage, so it is done only at first, and after the stage has replaced them with its own.
    if (globalUniforms.globalUniformData?.worldTransformMatrix !== Matrix.IDENTITY)
      globalUniforms.start({ worldTransformMatrix: Matrix.IDENTITY });
    globalUniforms.uniformGroup.update();
    renderPipes.batch.execute(batch);
  }

  private makeIndices(quads: number): void {
    const { batcher } = this.batch;
    const indices = new Uint16Array(quads * INDICES_PER_QUAD);
    for (let quad = 0; quad < quads; quad++) batcher.packQuadIndex(indices, quad * INDICES_PER_QUAD, quad * 4);
    batcher.geometry.indexBuffer.data = indices;
  }
}
