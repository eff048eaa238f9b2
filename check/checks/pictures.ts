import { FRAMES } from '../../.generated/assets';
import { Colour, cssColour } from '../../src/ui/colours';
import { asFrameRow, type FrameName } from '../../src/ui/frames';
import type { CheckContext } from '../check';
import { judge, type Outcome } from '../outcome';

const GRADIENT_HEIGHT = 256;
/** A smooth gradient of that height has well over this many, and a striped one as many as it has texels. */
const FEWEST_SHADES = 64;
const SPECIMENS: readonly FrameName[] = ['bird/vermilion/0', 'scenery/cloud-curl', 'medal/3'];
/** Of 255. GPUs and 2D canvases round differently. */
const TOLERANCE = 8;
const MOST_WRONG_SHARE = 0.002;

/** Stretches the sky's gradient, and counts its shades. */
export function shaderPrecision({ game, panel }: CheckContext): Outcome {
  const gradient = panel.sprite('ui/fade');
  gradient.setSize(16, GRADIENT_HEIGHT);
  gradient.x = -8;
  const shades = new Set(panel.readBack([gradient], 1, GRADIENT_HEIGHT, 0).filter((_, at) => at % 4 === 0)).size;
  const { gl } = game.app.renderer;
  const bits = gl.getShaderPrecisionFormat(gl.FRAGMENT_SHADER, gl.HIGH_FLOAT)?.precision;
  return judge(shades >= FEWEST_SHADES, `${shades} shades, highp ${bits} bits`);
}

/** Draws the same pictures through Pixi and on a 2D canvas, and compares them. */
export function pictureReadBack({ panel }: CheckContext): Outcome {
  let [wrong, all] = [0, 0];
  for (const name of SPECIMENS) {
    const [x, y, width, height] = asFrameRow(FRAMES[name]);
    const drawn = panel.readBack([panel.sprite(name)], width, height, Colour.water);
    const pen: CanvasRenderingContext2D = Object.assign(wx.createCanvas(), { width, height }).getContext('2d');
    pen.fillStyle = cssColour(Colour.water);
    pen.fillRect(0, 0, width, height);
    pen.drawImage(panel.atlas as unknown as CanvasImageSource, x, y, width, height, 0, 0, width, height);
    const expected = pen.getImageData(0, 0, width, height).data;
    for (let pixel = 0; pixel < width * height; pixel++, all++) {
      const flipped = (height - 1 - Math.floor(pixel / width)) * width + (pixel % width);
      const matches = (channel: number): boolean =>
        Math.abs(Number(drawn[4 * flipped + channel]) - Number(expected[4 * pixel + channel])) <= TOLERANCE;
      if (![0, 1, 2].every(matches)) wrong++;
    }
  }
  return judge(wrong <= all * MOST_WRONG_SHARE, `${wrong} of ${all} pixels differ`);
}

export async function flicker({ person }: CheckContext): Promise<Outcome> {
  return judge(
    await person.confirm([
      '盯着屏幕看几秒。画面是否稳定，没有闪烁？',
      'Watch the screen for a few seconds. Is it steady, with no flicker?',
    ]),
  );
}

export async function fringes({ panel, person }: CheckContext): Promise<Outcome> {
  // White on paper, and enlarged: any dark rim is the host's.
  const discs = [150, 375, 600].map((x, index) => {
    const disc = panel.sprite(index === 1 ? 'fx/spark' : 'scenery/sun');
    disc.anchor.set(0.5);
    disc.position.set(x, 860);
    disc.setSize(200);
    return disc;
  });
  return judge(
    await person.confirm(
      [
        '下面白色图形的边缘是否干净，没有灰边或黑边？',
        'Are the edges of the white shapes clean, with no grey or dark rim?',
      ],
      discs,
    ),
  );
}
