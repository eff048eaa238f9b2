// A program for a browser. It is a bundle of its own, built with the adapter's esbuild plugin and untrimmed Pixi.
// biome-ignore lint/style/noRestrictedImports: the plugin's way into Pixi is what is being checked
import { Application, BlurFilter, ColorMatrixFilter, Container, Graphics, Text } from 'pixi.js';
import { AREA, FILTERED, MASK, type Program, type Specimen, TEXT } from './specimens';

const WHITE = 0xffffff;

const SPECIMENS: Record<Specimen, () => Container> = {
  text(): Container {
    const { words, fontFamily, fontSize, x, y } = TEXT;
    return new Text({ text: words, style: { fontFamily, fontSize, fill: WHITE }, x, y });
  },
  mask(): Container {
    const sheet = new Graphics().rect(0, 0, AREA.width, AREA.height).fill(WHITE);
    const circle = new Graphics().circle(MASK.x, MASK.y, MASK.radius).fill(WHITE);
    sheet.mask = circle;
    return new Container({ children: [sheet, circle] });
  },
  filter(): Container {
    const { x, y, side, colour, blur } = FILTERED;
    const square = new Graphics().rect(x, y, side, side).fill(colour);
    const negative = new ColorMatrixFilter();
    negative.negative(false);
    square.filters = [negative, new BlurFilter({ strength: blur })];
    return square;
  },
};

export const draw: Program['draw'] = async (specimen, width, height) => {
  const app = new Application();
  await app.init({ width, height, background: 0x000000, autoStart: false });
  const drawn = app.stage.addChild(SPECIMENS[specimen]());
  app.render();
  return drawn.height;
};
