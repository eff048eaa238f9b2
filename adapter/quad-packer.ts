import {
  Container,
  Matrix,
  multiplyColors,
  type Sprite,
  type TextureSource,
  UPDATE_COLOR,
  UPDATE_TRANSFORM,
} from 'pixi.js';
import { Gradient } from './gradient';
import { TEXTURE_UNITS } from './sprite-gl';
import { unbatchableError, whyUnbatchable } from './unbatchable';

/** As in Pixi's `BatchGeometry`: four corners, each with x, y, u, v, its colour and its texture unit. */
export const WORDS_PER_QUAD = 24;
const FIRST_CAPACITY = 512;
const EVERYTHING = UPDATE_TRANSFORM | UPDATE_COLOR;
/** Pixi's display status of what is visible, renderable and not culled. */
const SHOWN = 7;
/** `groupAlpha` counts up to this in whole numbers, which make no garbage in a fade. */
const OPAQUE = 255;
const SCRATCH = new Matrix();

interface Insides {
  /** What `visualBounds` last worked out. */
  readonly _visualBounds: Sprite['visualBounds'];
}

/**
 * Writes the sprites of a tree that can be seen as vertices, back to front. It keeps what it has worked out in Pixi's
 * own `group…` fields, so the tree must not be on a stage as well.
 */
export class QuadPacker {
  vertices = new Float32Array(FIRST_CAPACITY * WORDS_PER_QUAD);
  count = 0;
  /** By texture unit. */
  readonly sources: TextureSource[] = [];
  private words = new Int32Array(this.vertices.buffer);
  /** The sprite of each quad. A sprite that keeps its quad from the last frame, and has not changed, is not written again. */
  private readonly owners: Sprite[] = [];
  private lastCount = 0;
  private readonly origin = Object.assign(new Container(), { groupAlpha: OPAQUE });
  private width = 0;
  private height = 0;
  /** An error stopped the last walk, so the nodes after it have missed their parents' changes. */
  private wasInterrupted = false;

  constructor(private readonly root: Container) {}

  pack(width: number, height: number): void {
    const { sources } = this;
    const isUpToDate = width === this.width && height === this.height && !this.wasInterrupted;
    this.walk(isUpToDate ? 0 : EVERYTHING, width, height);
    if (sources.length <= TEXTURE_UNITS && !sources.some(isDestroyed)) return;
    // Some units may be held by textures that are no longer drawn, so all are given out again.
    sources.length = this.count = 0;
    this.walk(EVERYTHING, width, height);
    const extra = this.owners.slice(0, this.count).find(({ texture }) => texture.source === sources[TEXTURE_UNITS]);
    if (extra) throw unbatchableError(extra, `one draw takes at most ${TEXTURE_UNITS} textures`);
  }

  private walk(changes: number, width: number, height: number): void {
    this.width = width;
    this.height = height;
    this.lastCount = this.count;
    this.count = 0;
    this.wasInterrupted = true;
    this.visit(this.root, this.origin, changes);
    this.wasInterrupted = false;
  }

  private visit(node: Container, parent: Container, inherited: number): void {
    const changes = inherited || node.didChange ? inherit(node, parent, inherited) : 0;
    if (node.globalDisplayStatus !== SHOWN) return;
    const reason = whyUnbatchable(node);
    if (reason) throw unbatchableError(node, reason);
    if (node.renderPipeId) this.writeSprite(node as Sprite, parent, changes);
    const { children } = node;
    for (let index = 0; index < children.length; index++) this.visit(children[index] as Container, node, changes);
  }

  private writeSprite(sprite: Sprite, parent: Container, changes: number): void {
    const { count } = this;
    const keepsQuad = count < this.lastCount && this.owners[count] === sprite && !sprite.didViewUpdate;
    if ((changes & UPDATE_TRANSFORM || !keepsQuad) && !this.writeCorners(sprite)) return;
    if (!keepsQuad) this.writeTexture(sprite);
    if (changes & UPDATE_COLOR || !keepsQuad) this.writeColour(sprite, parent);
    this.count = count + 1;
  }

  /** Returns false, and writes nothing, if they are all beyond one side of the window. */
  private writeCorners(sprite: Sprite): boolean {
    const { minX, maxX, minY, maxY } = sprite.didViewUpdate
      ? sprite.visualBounds
      : (sprite as unknown as Insides)._visualBounds;
    sprite.didViewUpdate = false;
    const { a, b, c, d, tx, ty } = sprite.groupTransform;
    const x0 = a * minX + c * minY + tx;
    const x1 = a * maxX + c * minY + tx;
    const x2 = a * maxX + c * maxY + tx;
    const x3 = a * minX + c * maxY + tx;
    const { width, height } = this;
    if ((x0 <= 0 && x1 <= 0 && x2 <= 0 && x3 <= 0) || (x0 >= width && x1 >= width && x2 >= width && x3 >= width))
      return false;
    const y0 = d * minY + b * minX + ty;
    const y1 = d * minY + b * maxX + ty;
    const y2 = d * maxY + b * maxX + ty;
    const y3 = d * maxY + b * minX + ty;
    if ((y0 <= 0 && y1 <= 0 && y2 <= 0 && y3 <= 0) || (y0 >= height && y1 >= height && y2 >= height && y3 >= height))
      return false;

    const at = this.count * WORDS_PER_QUAD;
    if (at === this.vertices.length) this.grow();
    const { vertices } = this;
    vertices[at] = x0;
    vertices[at + 1] = y0;
    vertices[at + 6] = x1;
    vertices[at + 7] = y1;
    vertices[at + 12] = x2;
    vertices[at + 13] = y2;
    vertices[at + 18] = x3;
    vertices[at + 19] = y3;
    return true;
  }

  private writeTexture(sprite: Sprite): void {
    const { vertices, words, sources, count } = this;
    const at = count * WORDS_PER_QUAD;
    this.owners[count] = sprite;
    const { uvs, source } = sprite.texture;
    vertices[at + 2] = uvs.x0;
    vertices[at + 3] = uvs.y0;
    vertices[at + 8] = uvs.x1;
    vertices[at + 9] = uvs.y1;
    vertices[at + 14] = uvs.x2;
    vertices[at + 15] = uvs.y2;
    vertices[at + 20] = uvs.x3;
    vertices[at + 21] = uvs.y3;
    let unit = sources.indexOf(source);
    if (unit < 0) unit = sources.push(source) - 1;
    words[at + 5] = words[at + 11] = words[at + 17] = words[at + 23] = unit << 16;
  }

  private writeColour(sprite: Sprite, parent: Container): void {
    const { words } = this;
    const at = this.count * WORDS_PER_QUAD;
    const alpha = sprite.groupAlpha << 24;
    const top = sprite.groupColor;
    const foot = sprite instanceof Gradient ? multiplyColors(sprite.footColour, parent.groupColor) : top;
    words[at + 4] = words[at + 10] = alpha | top;
    words[at + 16] = words[at + 22] = alpha | foot;
  }

  private grow(): void {
    const full = this.words;
    this.words = new Int32Array(2 * full.length);
    this.words.set(full);
    this.vertices = new Float32Array(this.words.buffer);
  }
}

const isDestroyed = (source: TextureSource): boolean => source.destroyed;

/** Works out a node's colour and transform from its parent's, and whether it shows. Returns what its children inherit. */
function inherit(node: Container, parent: Container, inherited: number): number {
  // Nothing was worked out for this node or its children while it was hidden.
  let changes = node.globalDisplayStatus === SHOWN ? inherited : EVERYTHING;
  const own = node.localTransform;
  if (node.didChange) {
    node.didChange = false;
    node.updateLocalTransform();
    changes |= node._updateFlags;
    node._updateFlags = 0;
    // Pixi flags a new colour, but not a new transform, so that is compared. What only fades keeps its corners.
    const onlyFades =
      changes === UPDATE_COLOR && SCRATCH.appendFrom(own, parent.groupTransform).equals(node.groupTransform);
    if (!onlyFades) changes |= UPDATE_TRANSFORM;
  }
  let isShown = node.localDisplayStatus === SHOWN && own.a * own.d !== own.b * own.c;
  if (isShown && changes & UPDATE_COLOR) {
    node.groupAlpha = Math.min(OPAQUE, node.localAlpha * parent.groupAlpha) | 0;
    node.groupColor = multiplyColors(node.localColor, parent.groupColor);
    isShown = node.groupAlpha > 0;
  }
  if (isShown && changes & UPDATE_TRANSFORM) node.groupTransform.appendFrom(own, parent.groupTransform);
  node.globalDisplayStatus = isShown ? SHOWN : 0;
  return changes;
}
