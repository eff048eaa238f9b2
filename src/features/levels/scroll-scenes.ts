// What each season's part of the scroll is painted with. A prop's x counts from the season's start.
import type { ListedPlace } from '../../rules/listed-course';
import type { FrameName } from '../../ui/frames';
import type { Prop } from '../../world/places';

export interface Scene {
  /** Lighter than in flight, so that ink and red seals can be read on them. */
  readonly tints: Record<'sky' | 'sun' | 'far' | 'middle' | 'water' | 'land' | 'shore', number>;
  readonly air: readonly Prop[];
  readonly far: readonly Prop[];
  readonly middle: readonly Prop[];
  /** On the far shore, and on the near one. */
  readonly distant: readonly Prop[];
  readonly near: readonly Prop[];
  /** What stands on each level's islet, and its scale. */
  readonly landmarks: readonly (readonly [FrameName, number])[];
}

// biome-ignore format: a table
export const SCENES: Record<ListedPlace, Scene> = {
  spring: {
    tints: { sky: 0xf6b9c8, sun: 0xff9c80, far: 0xb9d8c0, middle: 0x9ccb94, water: 0x86c8bc, land: 0xeef8d0, shore: 0x6cb07c },
    air: [['scenery/cloud-wisp', 330, 0.6, 290]],
    far: [['scenery/spires', 60, 0.75], ['scenery/ridge', 430, -0.85], ['scenery/spires', 790, -0.6]],
    middle: [['spring/hills', 130, 0.72], ['spring/hills', 700, -0.6]],
    distant: [['spring/roofs', 400, 0.42], ['spring/peach', 270, 0.3], ['spring/peach', 540, -0.34], ['spring/peach', 20, 0.3], ['spring/boat', 380, 0.42, -70], ['spring/peach', 850, 0.28]],
    near: [['spring/peach', -20, 0.8, 30], ['spring/boat', 230, 0.6, 120], ['spring/peach', 830, -0.75, 30]],
    landmarks: [['spring/peach', 0.58], ['spring/house', 0.55], ['spring/bridge', 0.48], ['spring/peach', -0.62], ['spring/house', -0.52], ['spring/bridge', 0.52]],
  },
  summer: {
    tints: { sky: 0x8ccbdc, sun: 0xfff0b0, far: 0x8cc4c4, middle: 0x9cdcc0, water: 0x54b0b0, land: 0xdcf6d4, shore: 0x3c9478 },
    air: [['scenery/cloud-wisp', 310, 0.7, 310]],
    far: [['summer/peaks', 190, 0.6], ['summer/peaks', 700, -0.5]],
    middle: [['summer/cliff', 400, 0.66], ['summer/cliff', 850, -0.42]],
    distant: [['summer/willow', 60, 0.32], ['summer/willow', 600, -0.3], ['summer/pavilion', 690, 0.3, -6], ['summer/raft', 380, 0.45, -70]],
    near: [['summer/lotus', 220, 0.7, 80], ['summer/lotus', 520, -0.8, 60], ['summer/willow', 830, 0.75, 30]],
    landmarks: [['summer/willow', 0.55], ['summer/pavilion', 0.58], ['summer/lotus', 0.72], ['summer/willow', -0.58], ['summer/lotus', -0.7], ['summer/pavilion', -0.62]],
  },
  autumn: {
    tints: { sky: 0xf6b070, sun: 0xfff4d0, far: 0xeeb48c, middle: 0xf6c4ac, water: 0xe0a078, land: 0xfff0c4, shore: 0xb86c48 },
    air: [['autumn/geese', 340, 0.65, 300]],
    far: [['autumn/ridges', 170, 0.7], ['autumn/ridges', 720, -0.66]],
    middle: [['autumn/wall', 420, 0.7]],
    distant: [['autumn/maple', 90, 0.3], ['autumn/maple', 160, -0.24], ['autumn/maple', 730, 0.33], ['autumn/maple', 800, -0.25], ['autumn/junk', 380, 0.45, -80]],
    near: [['autumn/reeds', 200, 0.9, 60], ['autumn/junk', 530, 0.62, 110], ['autumn/maple', 830, -0.78, 30]],
    landmarks: [['autumn/maple', 0.56], ['scenery/pagoda', 0.7], ['autumn/maple', -0.5], ['autumn/reeds', 0.95], ['spring/house', 0.52], ['autumn/maple', 0.62]],
  },
  winter: {
    tints: { sky: 0x98a6e0, sun: 0xfff8e4, far: 0xf0f4ff, middle: 0xffffff, water: 0x9cbce8, land: 0xffffff, shore: 0xf0f4ff },
    air: [['scenery/cloud-wisp', 230, 0.6, 200]],
    far: [['winter/peaks', 370, 0.66], ['winter/peaks', 860, -0.46]],
    middle: [['winter/forest', 130, 0.65], ['winter/forest', 660, -0.75]],
    distant: [['winter/fir', 330, 0.32], ['winter/temple', 410, 0.3], ['winter/angler', 380, 0.5, -80]],
    near: [['winter/fir', 220, 0.7, 40], ['winter/fir', 520, 0.6, 50], ['winter/fir', 830, 0.9, 30]],
    landmarks: [['winter/fir', 0.62], ['winter/temple', 0.52], ['winter/fir', -0.66], ['winter/fir', 0.6], ['winter/temple', -0.48], ['spring/house', 0.55]],
  },
};

/** Beyond the last level it is dawn. */
// biome-ignore format: a table
export const HOME_SCENE: Scene = {
  tints: { sky: 0xf8c4a0, sun: 0xff9064, far: 0xe8c4c0, middle: 0xb0ccb4, water: 0x98ccc4, land: 0xeef8d0, shore: 0x6cb07c },
  air: [['autumn/geese', 330, 0.5, 150]],
  far: [['scenery/spires', 230, 0.55], ['scenery/spires', 760, -0.65]],
  middle: [['scenery/ridge', 120, 0.5], ['scenery/ridge', 680, -0.55]],
  distant: [['spring/peach', 200, 0.3], ['spring/peach', 690, -0.3], ['spring/house', 620, 0.26], ['spring/roofs', 110, 0.3]],
  near: [['summer/lotus', 130, 0.7, 90], ['spring/peach', 790, -0.8, 30]],
  landmarks: [],
};
