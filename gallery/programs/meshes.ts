import {
  Assets,
  Geometry,
  Mesh,
  MeshGeometry,
  MeshPlane,
  MeshRope,
  PerspectiveMesh,
  Point,
  Shader,
  type Texture,
} from 'pixi.js';
import { Page, placed, startApp } from '../page';

const app = await startApp();
const page = new Page(app, 'Meshes');
const koi = await Assets.load<Texture>('assets/koi.png');
const hills = await Assets.load<Texture>('assets/hills.jpg');

const spine = Array.from({ length: 15 }, (_, index) => new Point(index * 10 - 70, 12 * Math.sin(index / 2.2)));
page.panel('Rope: a koi, bent like an S', new MeshRope({ texture: koi, points: spine }));

const flag = new MeshPlane({ texture: hills, verticesX: 16, verticesY: 8 });
flag.geometry.positions = flag.geometry.positions.map((value, index, all) =>
  index % 2 ? value + 6 * Math.sin((all[index - 1] ?? 0) / 15) : value,
);
page.panel('Plane: hills on a waving flag', placed(-70, -50, flag));

const corners = { x0: -35, y0: -45, x1: 35, y1: -45, x2: 72, y2: 45, x3: -72, y3: 45 };
page.panel('Perspective: hills leaning back', new PerspectiveMesh({ texture: hills, ...corners }));

const triangle = new MeshGeometry({
  positions: new Float32Array([0, -50, 70, 50, -70, 50]),
  uvs: new Float32Array([0.5, 0, 1, 1, 0, 1]),
  indices: new Uint32Array([0, 1, 2]),
});
page.panel('Our own geometry: hills in a triangle', new Mesh({ geometry: triangle, texture: hills }));

const shader = Shader.from({
  gl: {
    vertex: `
      in vec2 aPosition;
      in vec2 aOffset;
      in vec3 aColour;
      out vec3 vColour;
      uniform mat3 uProjectionMatrix;
      uniform mat3 uWorldTransformMatrix;
      uniform mat3 uTransformMatrix;

      void main() {
        vec3 place = uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix * vec3(aPosition + aOffset, 1.0);
        gl_Position = vec4(place.xy, 0.0, 1.0);
        vColour = aColour;
      }`,
    fragment: `
      in vec3 vColour;
      out vec4 finalColor;

      void main() {
        finalColor = vec4(vColour, 1.0);
      }`,
  },
});
const [red, gold, green] = [
  [0.91, 0.28, 0.17],
  [0.97, 0.72, 0.2],
  [0.17, 0.53, 0.38],
];

const blended = new Geometry({
  attributes: {
    aPosition: [0, -50, 60, 50, -60, 50],
    aOffset: [0, 0, 0, 0, 0, 0],
    aColour: [...red, ...gold, ...green],
  },
});
page.panel('Our own shader: red, gold and green corners', new Mesh({ geometry: blended, shader }));

const pennants = new Geometry({
  attributes: {
    aPosition: [-22, -25, 22, -25, 0, 30],
    aOffset: { buffer: new Float32Array([-48, -10, 0, 10, 48, -10]), instance: true },
    aColour: { buffer: new Float32Array([...red, ...gold, ...green]), instance: true },
  },
  indexBuffer: [0, 1, 2],
  instanceCount: 3,
});
page.panel('Instanced: a red, a gold and a green pennant', new Mesh({ geometry: pennants, shader }));
