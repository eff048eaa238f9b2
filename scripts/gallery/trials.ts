// What is done to each program when it is compared with a browser.
import type { Device } from '../simulator/devices';
import type { Happening, TouchPhase } from '../simulator/protocol';

/** Half the size of a gallery page, at two pixels a point: a pixel of the picture is a unit of the page. */
export const WINDOW = { width: 180, height: 320, pixelRatio: 2, insetTop: 0, insetBottom: 0 } satisfies Partial<Device>;

/** A number is that many frames. */
export type Action = Happening | number | 'relaunch';

export interface Trial {
  /** A picture is compared at the start, and after each of these. Each must change it. */
  readonly inputs?: readonly (readonly Action[])[];
  /** Pixi's canvas renderer cannot draw it. */
  readonly needsWebGl?: boolean;
  readonly needsPc?: boolean;
  /** It is also tried across the loss of its GL context. */
  readonly losesContext?: boolean;
  /** How many sounds the inputs start. */
  readonly sounds?: number;
}

/** From a place on the page to one in the window. */
const at = (x: number, y: number): { x: number; y: number } => ({ x: x / 2, y: y / 2 });
const finger = (phase: TouchPhase, x: number, y: number, id = 0): Happening => ({
  type: 'touch',
  phase,
  id,
  ...at(x, y),
});
export const tap = (x: number, y: number): Happening[] => [finger('Start', x, y), finger('End', x, y)];
const key = (phase: 'Down' | 'Up', code: string): Happening => ({ type: 'key', phase, code });
const hover = (x: number, y: number): Happening => ({ type: 'hover', ...at(x, y) });

export const TRIALS: Record<string, Trial> = {
  init: { inputs: [[{ type: 'resize', shape: { ...WINDOW, width: 240, height: 280 } }, 1]] },
  tickers: { inputs: [[...tap(180, 320), 7]] },
  assets: { losesContext: true },
  bundles: {},
  'by-url': {},
  text: { losesContext: true },
  'bitmap-text': { losesContext: true },
  graphics: {},
  fills: { losesContext: true },
  svg: {},
  'graphics-mask': { losesContext: true },
  'sprite-mask': { needsWebGl: true },
  filters: { needsWebGl: true, losesContext: true },
  'render-textures': {},
  'blend-modes': {},
  tiling: {},
  'nine-slice': {},
  meshes: { needsWebGl: true, losesContext: true },
  'large-mesh': { needsWebGl: true },
  particles: { inputs: [tap(180, 320)] },
  pointers: {
    inputs: [
      [...tap(110, 194), finger('Start', 110, 194), finger('Move', 200, 280), finger('End', 200, 280)],
      [finger('Start', 100, 450), finger('Start', 260, 450, 1), finger('Move', 80, 360), finger('Move', 240, 540, 1)],
      [finger('End', 80, 360), finger('Move', 180, 520, 1)],
      [finger('Cancel', 180, 520, 1)],
    ],
  },
  'keys-and-wheel': {
    needsPc: true,
    inputs: [
      [key('Down', 'ArrowLeft'), key('Up', 'ArrowLeft'), key('Down', 'ArrowUp')],
      [key('Up', 'ArrowUp'), hover(180, 364), { type: 'wheel', ...at(180, 364), deltaY: 100 }],
      [hover(92, 534), hover(268, 534)],
    ],
  },
  storage: {
    inputs: [
      [...tap(92, 194), ...tap(92, 194), { type: 'hide' }, { type: 'show' }],
      ['relaunch'],
      [...tap(268, 194), 'relaunch'],
    ],
  },
  gsap: { inputs: [[...tap(180, 320), 8], [34]] },
  ui: {
    inputs: [
      [...tap(92, 194), ...tap(268, 194)],
      [finger('Start', 96, 374), finger('Move', 160, 374), finger('Move', 250, 374), finger('End', 250, 374)],
      [finger('Start', 180, 570), 1, finger('Move', 180, 540), 1, finger('Move', 180, 510), 1],
    ],
  },
  sound: { inputs: [[...tap(92, 194), ...tap(268, 194), ...tap(92, 364), ...tap(268, 364)]], sounds: 4 },
  'pixi-filters': { needsWebGl: true },
};
