import fc from 'fast-check';
import { Graphics, Text, TilingSprite } from 'pixi.js';
import { expect, test } from 'vitest';
import { Container, Gradient, Rectangle, Sprite, Texture, TextureSource } from '../../adapter';
import { QuadPacker, WORDS_PER_QUAD } from '../../adapter/quad-packer';
import { descendants } from '../support/factory';

const newTexture = (_, index = 0) =>
  new Texture({ source: new TextureSource({ width: 64, height: 64 }), frame: new Rectangle(8 * index, 4, 20, 12) });
const TEXTURES = Array.from({ length: 3 }, newTexture);

function quadsOf({ vertices, count, sources }) {
  const words = new Uint32Array(vertices.buffer);
  return Array.from({ length: count }, (_, quad) =>
    [0, 6, 12, 18]
      .map((corner) => quad * WORDS_PER_QUAD + corner)
      .map((at) => [...vertices.subarray(at, at + 4), words[at + 4], sources[words[at + 5] >>> 16].uid]),
  );
}

/** What Pixi's own getters say of each sprite, worked out afresh. */
function expectedOf(root, side) {
  const isShown = (node) => !node || (node.visible && node.scale.x !== 0 && isShown(node.parent));
  return descendants(root)
    .filter((node) => node instanceof Sprite && isShown(node) && node.getGlobalAlpha() * 255 >= 1)
    .map((sprite) => {
      const { width, height, uvs, source } = sprite.texture;
      const rgb = sprite.getGlobalTint();
      const colour = Buffer.from([rgb >> 16, rgb >> 8, rgb, sprite.getGlobalAlpha() * 255]).readUInt32LE();
      return [0, 1, 2, 3].map((corner) => {
        const [across, down] = [corner === 1 || corner === 2 ? 1 : 0, corner >> 1];
        const { x, y } = sprite.toGlobal({
          x: (across - sprite.anchor.x) * width,
          y: (down - sprite.anchor.y) * height,
        });
        return [x, y, uvs[`x${corner}`], uvs[`y${corner}`], colour, source.uid];
      });
    })
    .filter((quad) => [0, 1].every((axis) => quad.some((at) => at[axis] > 0) && quad.some((at) => at[axis] < side)))
    .map((quad) => quad.map(([x, y, ...rest]) => [expect.closeTo(x, 2), expect.closeTo(y, 2), ...rest]));
}

/** Values are chosen so that the order in which tints and alphas are multiplied cannot change a bit. */
const CHANGES = [
  (node, n) => node.position.set(((n * 7) % 150) - 40.3, ((n * 13) % 150) - 40.3),
  (node, n) => node.scale.set([0, 1, -1, 1.5][n % 4], 1),
  (node, n) => Object.assign(node, { rotation: n / 10 }),
  (node, n) => Object.assign(node, { alpha: [0, 0.5, 1, 1][n % 4] }),
  (node, n) => Object.assign(node, { tint: [0xffffff, 0xffff00, 0xff00ff][n % 3] }),
  (node, n) => Object.assign(node, { visible: n % 3 > 0 }),
  (node, n) => node instanceof Sprite && Object.assign(node, { texture: TEXTURES[n % 3], anchor: (n % 4) / 4 }),
  (node, n, groups) => node instanceof Sprite && groups[n % groups.length].addChildAt(node, 0),
  (node, n) => Object.assign(node, { tint: [0xffffff, 0xffff00][n % 2], x: (n % 50) + 0.3 }).toLocal({ x: 0, y: 0 }),
  (node) => node instanceof Sprite && node.removeFromParent(),
];

test('whatever changes between frames, the vertices are those of the sprites that can be seen', () => {
  const change = fc.tuple(fc.nat(CHANGES.length - 1), fc.nat(11), fc.nat(999));
  const frame = fc.tuple(fc.array(change, { maxLength: 5 }), fc.constantFrom(100, 100, 100, 40));
  let packed = 0;
  fc.assert(
    fc.property(fc.array(frame, { minLength: 20, maxLength: 40 }), (frames) => {
      const groups = [new Container({ x: 20.1, y: 20.1 })];
      for (const parent of [0, 1, 0]) groups.push(groups[parent].addChild(new Container()));
      const sprites = [...groups, ...groups].map((group) => group.addChild(new Sprite(TEXTURES[0])));
      const packer = new QuadPacker(groups[0]);
      for (const [changes, side] of frames) {
        for (const [kind, node, n] of changes) CHANGES[kind]([...groups, ...sprites][node], n, groups);
        packer.pack(side, side);
        expect(quadsOf(packer)).toEqual(expectedOf(groups[0], side));
        packed += packer.count;
      }
    }),
    { seed: 17, numRuns: 120 },
  );
  expect(packed).toBeGreaterThan(5000);
});

test('it makes room for any number of sprites, and keeps those already written', () => {
  const root = new Container();
  const packer = new QuadPacker(root);
  for (let made = 0; made < 1100; made++) root.addChild(new Sprite({ texture: TEXTURES[0], x: made % 90 }));
  packer.pack(100, 100);
  expect(quadsOf(packer).map(([[x]]) => x)).toEqual(root.children.map(({ x }) => x));
});

test('a texture that is no longer drawn gives up its unit, and too many at once are an error', () => {
  const textures = Array.from({ length: 6 }, newTexture);
  const root = new Container({ children: textures.slice(0, 4).map((texture) => new Sprite(texture)) });
  const packer = new QuadPacker(root);
  packer.pack(100, 100);
  root.children[0].texture = textures[4];
  packer.pack(100, 100);
  expect(quadsOf(packer)).toEqual(expectedOf(root, 100));
  expect(packer.sources).toHaveLength(4);
  root.addChild(new Sprite(textures[5]));
  expect(() => packer.pack(100, 100)).toThrow('Sprite[4] "Sprite": one draw takes at most 4 textures');
});

test("a gradient has one tint at its top and one at its foot, both under its parent's", () => {
  const root = new Container({ tint: 0x00ffff });
  const gradient = root.addChild(new Gradient(TEXTURES[0]));
  const packer = new QuadPacker(root);
  for (const foot of [0x445566, 0x778899]) {
    gradient.setTints(0x112233, foot);
    packer.pack(100, 100);
  }
  expect(quadsOf(packer)[0].map((corner) => corner[4])).toEqual([0xff332200, 0xff332200, 0xff998800, 0xff998800]);
});

test.each([
  ['Graphics[1] "odd": it is a "graphics"', () => new Graphics()],
  ['Text[1] "odd": it is a "text"', () => new Text()],
  ['TilingSprite[1] "odd": it is a "tilingSprite"', () => new TilingSprite({ texture: TEXTURES[0] })],
  ['Sprite[1] "odd": it has the blend mode "add"', () => new Sprite({ blendMode: 'add' })],
  ['Sprite[1] "odd": it is a sprite with children', () => Object.assign(new Sprite(), { children: [new Sprite()] })],
  ['Container[1] "odd": it sorts its children', () => new Container({ sortableChildren: true })],
  ['Container[1] "odd": it has an onRender', () => new Container({ onRender: () => undefined })],
])('what it cannot draw is named: %s', (message, make) => {
  const panel = new Container({ label: 'panel', children: [new Container(), Object.assign(make(), { label: 'odd' })] });
  const packer = new QuadPacker(new Container({ children: [panel] }));
  expect(() => packer.pack(100, 100)).toThrow(message);
  expect(() => packer.pack(100, 100)).toThrow('Container[0] "panel" > ');
});

test.each([
  ['mask', 'mask', new Sprite()],
  ['filter', 'filters', [{}]],
])('a %s that is added later is named, and once it is gone the picture is right again', (name, property, value) => {
  const root = new Container({ children: [0, 1].map(() => new Sprite(TEXTURES[0])) });
  const packer = new QuadPacker(root);
  packer.pack(100, 100);
  root.children[0][property] = value;
  root.x = 30;
  expect(() => packer.pack(100, 100)).toThrow(`Sprite[0] "Sprite": it has a ${name}`);
  root.children[0][property] = null;
  packer.pack(100, 100);
  expect(quadsOf(packer)).toEqual(expectedOf(root, 100));
});
