// What each place is made of. Lengths are design pixels.
import type { SeasonName } from '../rules/seasons';
import type { Atlas } from '../ui/atlas';
import type { FrameName } from '../ui/frames';

export type PlaceName = 'classic' | SeasonName;

/** A frame, the x of its middle, its scale (negative to mirror), and how far above its layer's line it stands. */
export type Prop = readonly [frame: FrameName, x: number, scale: number, raised?: number];

/** Props, back to front, that repeat every `period`. */
export interface Pattern {
  readonly period: number;
  readonly props: readonly Prop[];
}

/** The air is where the bird flies, so what is in it must be too small and pale to be taken for a piece. */
export type Place = Record<'far' | 'middle' | 'air' | 'near' | 'bank' | 'water', Pattern>;

const every = (period: number, ...props: Prop[]): Pattern => ({ period, props });
const EMPTY = every(2000);
const tiled = (frame: FrameName): Pattern => every(256, [frame, 128, 1]);

// biome-ignore format: a table
export const PLACES: Record<PlaceName, Place> = {
  classic: {
    far: every(1300, ['scenery/spires', 230, 1], ['scenery/ridge', 590, -0.7], ['scenery/spires', 900, -0.8], ['scenery/ridge', 1230, 0.95]),
    middle: every(1450, ['scenery/ridge', 230, -0.85], ['scenery/spires', 760, 0.85], ['scenery/ridge', 1060, 0.7], ['scenery/spires', 1400, -0.62]),
    air: EMPTY,
    near: every(2000, ['scenery/pagoda', 640, 0.8, 96], ['scenery/knoll', 200, -0.8], ['scenery/knoll', 620, 1], ['scenery/knoll', 1080, 0.7], ['scenery/knoll', 1440, -1], ['scenery/knoll', 1860, 0.85]),
    bank: tiled('ground/turf'),
    water: every(1700, ['ground/koi', 620, 0.8, 70], ['ground/koi', 730, 0.55, 30], ['ground/koi', 1400, 0.7, -60]),
  },
  spring: {
    far: every(1250, ['spring/hills', 330, 1.35], ['spring/hills', 960, -1.05]),
    middle: every(1100, ['spring/roofs', 280, 1.1], ['spring/roofs', 830, -0.9]),
    air: EMPTY,
    near: every(1560, ['spring/peach', 20, 0.95], ['spring/house', 190, 1], ['spring/peach', 770, -1.1], ['spring/bridge', 520, 1.05], ['spring/house', 1110, 0.8], ['spring/house', 930, -1.05], ['spring/peach', 1260, 0.7], ['spring/bridge', 1400, 0.7]),
    bank: tiled('spring/bank'),
    water: every(1400, ['spring/boat', 420, 1.1, 90], ['ground/koi', 900, 0.7, 10], ['spring/boat', 1150, -0.7, 150]),
  },
  summer: {
    far: every(1150, ['summer/peaks', 300, 1], ['summer/peaks', 870, -0.78]),
    middle: every(1250, ['summer/cliff', 150, 1], ['summer/cliff', 640, -0.66], ['summer/cliff', 960, 0.82]),
    air: EMPTY,
    near: every(1300, ['summer/willow', 130, 1], ['summer/pavilion', 470, 1.05], ['summer/lotus', 270, 0.6, -4], ['summer/willow', 790, -0.8], ['summer/lotus', 700, -0.7, -4], ['summer/lotus', 980, 0.75, -4], ['summer/lotus', 1140, -0.55, -4]),
    bank: tiled('summer/bank'),
    water: every(1500, ['summer/lotus', 120, 0.65, 150], ['summer/raft', 520, 1, 110], ['summer/lotus', 860, -0.7, 130], ['summer/lotus', 1280, 0.9, 60], ['summer/lotus', 760, 1.25, -70], ['summer/lotus', 1100, -1.15, -60]),
  },
  autumn: {
    far: every(1350, ['autumn/ridges', 300, 0.95], ['autumn/ridges', 1000, -1.1]),
    middle: every(1300, ['autumn/wall', 340, 1.1], ['autumn/wall', 990, -0.95]),
    air: every(1300, ['autumn/geese', 420, 0.6, -10]),
    near: every(1300, ['autumn/maple', 220, 0.65], ['autumn/maple', 80, -1], ['autumn/reeds', 380, 0.8], ['autumn/reeds', 480, 0.6], ['autumn/maple', 680, 1.1], ['autumn/maple', 860, -0.6], ['autumn/reeds', 1000, 0.9], ['autumn/maple', 1160, 0.8]),
    bank: tiled('autumn/bank'),
    water: every(1400, ['autumn/junk', 480, 1, 40], ['autumn/junk', 1080, 0.6, 125], ['ground/koi', 100, 0.7, -30], ['ground/koi', 820, 0.55, 0]),
  },
  winter: {
    far: every(1300, ['winter/peaks', 900, -0.85], ['winter/peaks', 260, 1.15]),
    middle: every(950, ['winter/forest', 220, 1.15], ['winter/forest', 700, -0.95]),
    air: EMPTY,
    near: every(1350, ['winter/fir', 60, 1], ['winter/fir', 160, 0.7], ['winter/temple', 470, 1.1], ['winter/fir', 730, 0.85], ['winter/fir', 830, 1.15], ['winter/fir', 1120, 0.6], ['winter/temple', 1000, 0.55], ['winter/fir', 1250, 0.8]),
    bank: tiled('winter/bank'),
    water: every(1300, ['winter/cracks', 150, 1, 120], ['winter/angler', 520, 1, 90], ['winter/cracks', 850, -1.2, 40], ['winter/cracks', 380, -1.3, -60], ['winter/cracks', 1150, 0.8, 140]),
  },
};

/** Classic's landscape stands in for a place whose sheet has not come. */
export const drawablePlace = (atlas: Atlas, place: PlaceName): PlaceName =>
  atlas.has(`bamboo/${place}/stalk`) ? place : 'classic';

/** On all open water. */
export const RIPPLES = every(
  900,
  ['ground/ripple', 100, 0.8, 200],
  ['ground/ripple', 420, -1, 160],
  ['ground/ripple', 740, 1.1, 90],
  ['ground/ripple', 230, -1.3, 30],
  ['ground/ripple', 580, 1.4, -60],
);
export const RIVER_LANTERNS = every(
  1000,
  ['ground/lantern', 80, 0.7, 140],
  ['ground/lantern', 330, 1.1, 40],
  ['ground/lantern', 520, 0.6, 160],
  ['ground/lantern', 720, 0.9, 90],
  ['ground/lantern', 900, 1.25, -50],
);
export const CLOUDS = every(
  1500,
  ['scenery/cloud-wisp', 130, 1, 0],
  ['scenery/cloud-curl', 620, 1, -80],
  ['scenery/cloud-wisp', 700, 1, 410],
  ['scenery/cloud-curl', 1000, 1, 200],
  ['scenery/cloud-wisp', 1330, 1, 90],
);
