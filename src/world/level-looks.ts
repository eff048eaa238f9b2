import type { LightName, ListedPlace } from '../rules/listed-course';
import { mixColours } from '../ui/colours';
import type { Look, Palette } from './palette';

/** A light that can fall on any place. In a clear one, no rain or snow falls. */
type Lighting = Omit<Palette, 'ripples'> & { readonly isClear: boolean };

// biome-ignore format: a table
const LIGHTS: Record<LightName, Lighting> = {
  dawn:         { sky: 0xf4b49c, mist: 0xfff0d6, sun: 0xffa074, cloud: 0xfffaf0, far: 0xe8d0c4, middle: 0xecd4d0, near: 0xfff0e4, water: 0x6a9c9c, light: 0xfff2e6, sunY: 640, sunSize: 1.3,  stars: 0,    lanterns: 0, isClear: true },
  noon:         { sky: 0x8fcfd8, mist: 0xf6f6dc, sun: 0xffe08c, cloud: 0xffffff, far: 0xb8dad0, middle: 0xc0dcd0, near: 0xffffff, water: 0x3c9aa8, light: 0xffffff, sunY: 300, sunSize: 0.7,  stars: 0,    lanterns: 0, isClear: true },
  highSky:      { sky: 0x4c9ce0, mist: 0xe8f6fc, sun: 0xfffbe8, cloud: 0xffffff, far: 0xc4def4, middle: 0xc4d8ec, near: 0xffffff, water: 0x3484c0, light: 0xffffff, sunY: 270, sunSize: 0.55, stars: 0,    lanterns: 0, isClear: true },
  afternoon:    { sky: 0xf0c468, mist: 0xfff6d8, sun: 0xfffbe8, cloud: 0xfff8e4, far: 0xdcdca8, middle: 0xdcd8b0, near: 0xfffaec, water: 0x3c9488, light: 0xfffcf4, sunY: 430, sunSize: 1,    stars: 0,    lanterns: 0, isClear: true },
  mist:         { sky: 0xb4c8d8, mist: 0xf2f2ec, sun: 0xfff0e0, cloud: 0xffffff, far: 0xd4e0e4, middle: 0xc4dcd8, near: 0xf0f8f8, water: 0x5c909c, light: 0xf8fcff, sunY: 470, sunSize: 0.9,  stars: 0,    lanterns: 0, isClear: true },
  overcast:     { sky: 0x94a0bc, mist: 0xe4e8f2, sun: 0xc8d0e0, cloud: 0xdce2f0, far: 0xf0f4ff, middle: 0xc8d2e8, near: 0xffffff, water: 0x8498bc, light: 0xf4f6ff, sunY: 330, sunSize: 0,    stars: 0,    lanterns: 0, isClear: false },
  storm:        { sky: 0x3c4c64, mist: 0xb0c4c8, sun: 0x8ca0ac, cloud: 0x64748c, far: 0x90a8b4, middle: 0x80a0a8, near: 0xc8d8e0, water: 0x28485c, light: 0xdce8f0, sunY: 330, sunSize: 0,    stars: 0,    lanterns: 0, isClear: false },
  sunset:       { sky: 0xa57cb4, mist: 0xffd2a0, sun: 0xff9a64, cloud: 0xffd8c4, far: 0xe0a4a4, middle: 0xd0a0ac, near: 0xffe4d8, water: 0x5c4a8c, light: 0xfff0e4, sunY: 630, sunSize: 1.4,  stars: 0.2,  lanterns: 0, isClear: true },
  lanternNight: { sky: 0x382c6c, mist: 0xd8949c, sun: 0xfff2c8, cloud: 0x9478b0, far: 0x9874a4, middle: 0x9070a4, near: 0xc0a0c4, water: 0x2c2058, light: 0xe8ccdc, sunY: 300, sunSize: 0.45, stars: 0.8,  lanterns: 1, isClear: true },
  fullMoon:     { sky: 0x242c64, mist: 0x8494cc, sun: 0xfff2c8, cloud: 0x8890c8, far: 0x7080bc, middle: 0x6470ac, near: 0x9ca4d8, water: 0x182050, light: 0xccd4f8, sunY: 450, sunSize: 1.35, stars: 1,    lanterns: 1, isClear: true },
  homecoming:   { sky: 0x7c70b8, mist: 0xffdcb4, sun: 0xffb070, cloud: 0xffd8cc, far: 0xffd8d4, middle: 0xe0b8c8, near: 0xffe4dc, water: 0x8c84cc, light: 0xfff0e4, sunY: 560, sunSize: 1.35, stars: 0.45, lanterns: 0, isClear: false },
};

/** Water keeps this much of its place's colour, so that winter's is still ice. */
const WATERS_OWN_COLOUR = 0.2;
/** Petals and leaves blow in any weather. */
const WET_PLACES: readonly string[] = ['summer', 'winter'] satisfies ListedPlace[];

/** A season's look in each of the lights that a level can have. */
export function inEachLight({ drift, ...season }: Look): Record<LightName, Look> {
  const looks = {} as Record<LightName, Look>;
  for (const name of Object.keys(LIGHTS) as LightName[]) {
    const { isClear, ...palette } = LIGHTS[name];
    const lit = { ...season, ...palette, water: mixColours(palette.water, season.water, WATERS_OWN_COLOUR) };
    looks[name] = !drift || (isClear && WET_PLACES.includes(season.place)) ? lit : { ...lit, drift };
  }
  return looks;
}
