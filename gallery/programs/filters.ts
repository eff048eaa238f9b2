import {
  AlphaFilter,
  Assets,
  BlurFilter,
  ColorMatrixFilter,
  DisplacementFilter,
  defaultFilterVert,
  Filter,
  NoiseFilter,
  Sprite,
  type Texture,
} from 'pixi.js';
import { Page, startApp } from '../page';

const app = await startApp();
const page = new Page(app, 'Filters');
const texture = await Assets.load<Texture>('assets/hills.jpg');
const hills = (...filters: Filter[]): Sprite => new Sprite({ texture, anchor: 0.5, filters });

page.panel('Blurred', hills(new BlurFilter({ strength: 4, quality: 2 })));

const grey = new ColorMatrixFilter();
grey.desaturate();
page.panel('Grey', hills(grey));
page.panel('Two filters: grey, and faint', hills(grey, new AlphaFilter({ alpha: 0.4 })));
page.panel('Grainy', hills(new NoiseFilter({ noise: 0.5, seed: 0.3 })));

const ripples = new Sprite({ texture: await Assets.load<Texture>('assets/waves-32.png'), anchor: 0.5, scale: 5 });
page.panel(
  'Displaced, as through rippled glass',
  hills(new DisplacementFilter({ sprite: ripples, scale: 12 })),
  ripples,
);

const twoInks = Filter.from({
  gl: {
    vertex: defaultFilterVert,
    fragment: `
      in vec2 vTextureCoord;
      out vec4 finalColor;
      uniform sampler2D uTexture;
      uniform vec3 uDark;
      uniform vec3 uLight;

      void main() {
        vec4 colour = texture(uTexture, vTextureCoord);
        finalColor = vec4(mix(uDark, uLight, colour.g), 1.0) * colour.a;
      }`,
  },
  resources: {
    inks: { uDark: { value: [0, 0, 0.6], type: 'vec3<f32>' }, uLight: { value: [0.7, 0.9, 1], type: 'vec3<f32>' } },
  },
});
page.panel('Our own shader: all in blues', hills(twoInks));
