import type { Course } from '../rules/course';
import type { Flight } from '../rules/flight';
import { hasFinish, type ListedCourse } from '../rules/listed-course';
import { type SeasonName, seasonOf } from '../rules/seasons';
import { inEachLight } from './level-looks';
import type { Look } from './palette';
import type { PlaceName } from './places';

export type { Drift, Look, Palette } from './palette';

// biome-ignore format: a table
const HOURS = {
  dawn:  { place: 'classic', sky: 0xf6bfa4, mist: 0xfff0d6, sun: 0xffa074, cloud: 0xfffaf0, far: 0xe6cfcb, middle: 0xbbc7be, near: 0x8fbfb0, water: 0x6a9c9c, light: 0xfff2e6, sunY: 620, sunSize: 1.25, stars: 0, lanterns: 0, ripples: 1 },
  day:   { place: 'classic', sky: 0x8fcfd8, mist: 0xf6f6dc, sun: 0xffd978, cloud: 0xffffff, far: 0xb4d6d2, middle: 0x97c7b6, near: 0x7ab89a, water: 0x3c9aa8, light: 0xffffff, sunY: 440, sunSize: 1, stars: 0, lanterns: 0, ripples: 1 },
  dusk:  { place: 'classic', sky: 0xa57cb4, mist: 0xffd2a0, sun: 0xff8a54, cloud: 0xffd8c4, far: 0xd99aa0, middle: 0xb8889d, near: 0x96769a, water: 0x5c4a8c, light: 0xffd0b8, sunY: 650, sunSize: 1.4, stars: 0.25, lanterns: 0, ripples: 1 },
  night: { place: 'classic', sky: 0x272c5e, mist: 0x7f8cc0, sun: 0xfff2c8, cloud: 0x8890c8, far: 0x5c68a4, middle: 0x516097, near: 0x46588a, water: 0x181e48, light: 0xbcc6f4, sunY: 400, sunSize: 0.75, stars: 1, lanterns: 1, ripples: 0.6 },
} satisfies Record<string, Look>;

// biome-ignore format: a table
export const SEASON_LOOKS: Record<SeasonName, Look> = {
  spring: { place: 'spring', sky: 0xf4bccb, mist: 0xfff4e4, sun: 0xffc8a8, cloud: 0xffffff, far: 0xc6dcbc, middle: 0xe4dce4, near: 0xffffff, water: 0x62aaa4, light: 0xfff6f2, sunY: 520, sunSize: 1.15, stars: 0, lanterns: 0, ripples: 1,
    drift: { frame: 'fx/petal', tint: 0xf590a8, fall: 70, spin: 2 } },
  summer: { place: 'summer', sky: 0x649cb0, mist: 0xdcf2e2, sun: 0xe0f2e4, cloud: 0xc8e0e4, far: 0x9cc8c8, middle: 0x8cccbc, near: 0xffffff, water: 0x23787c, light: 0xf0fffa, sunY: 330, sunSize: 0.8, stars: 0, lanterns: 0, ripples: 1,
    drift: { frame: 'fx/rain', tint: 0xffffff, fall: 760, spin: 0 } },
  autumn: { place: 'autumn', sky: 0xee9c5c, mist: 0xffecc0, sun: 0xfff4d0, cloud: 0xffe2bc, far: 0xf6c8a0, middle: 0xe8b8a4, near: 0xffffff, water: 0xa85450, light: 0xffe8d0, sunY: 410, sunSize: 1.05, stars: 0, lanterns: 0, ripples: 1,
    drift: { frame: 'fx/petal', tint: 0xe87848, fall: 30, spin: 3 } },
  winter: { place: 'winter', sky: 0x3c4c8c, mist: 0xd2d2ee, sun: 0xfff8e4, cloud: 0x9ca8dc, far: 0xdce4ff, middle: 0xb4c2ea, near: 0xffffff, water: 0x8cb0e0, light: 0xe6ecff, sunY: 290, sunSize: 0.62, stars: 0.9, lanterns: 0, ripples: 0,
    drift: { frame: 'fx/dot', tint: 0xffffff, fall: 110, spin: 0 } },
};

/** Made once, since the world knows a change of look by its identity. */
const LEVEL_LOOKS = {
  spring: inEachLight(SEASON_LOOKS.spring),
  summer: inEachLight(SEASON_LOOKS.summer),
  autumn: inEachLight(SEASON_LOOKS.autumn),
  winter: inEachLight(SEASON_LOOKS.winter),
};

export const lookOfListed = ({ place, staging }: ListedCourse): Look =>
  staging.light ? LEVEL_LOOKS[place][staging.light] : SEASON_LOOKS[place];

const POINTS_IN_A_DAY = 40;

/** The place that a gate stands in. */
export const placeOf = ({ seasons, place }: Course, gateIndex: number): PlaceName =>
  place ?? (seasons.length > 0 ? seasonOf(seasons, gateIndex).name : 'classic');

/** Classic's day turns with the score. A course with seasons takes each one's look a gate early, as it is announced. */
export function lookOf(flight: Flight | undefined): Look {
  if (flight && hasFinish(flight.course)) return lookOfListed(flight.course);
  if (flight?.course.seasons.length) return SEASON_LOOKS[seasonOf(flight.course.seasons, flight.gates + 1).name];
  const points = (flight?.score ?? 0) % POINTS_IN_A_DAY;
  return points < 5 ? HOURS.dawn : points < 15 ? HOURS.day : points < 25 ? HOURS.dusk : HOURS.night;
}
