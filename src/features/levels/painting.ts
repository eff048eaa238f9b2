import { Container, Sprite } from '../../../adapter';
import { clamp } from '../../rules/arithmetic';
import { LEVELS_IN_A_PLACE } from '../../save/seals';
import type { Atlas } from '../../ui/atlas';
import { Colour, mixColours } from '../../ui/colours';
import type { FrameName } from '../../ui/frames';
import { stretch, type Viewport } from '../../ui/viewport';
import type { Prop } from '../../world/places';
import { LAST_LEVEL, LEVELS, placeOfSeason, SEASONS, seasonOfLevel } from './journey';
import {
  HOME,
  HORIZON,
  pathAt,
  SEASON_WIDTH,
  scrollWidth,
  spread,
  startOfSeason,
  stopAt,
  tallness,
  xOfStop,
} from './scroll-layout';
import { HOME_SCENE, SCENES, type Scene } from './scroll-scenes';

/** How a sprite looks before its part of the scroll has been flown. */
interface Wash {
  readonly tint: number;
  readonly alpha: number;
}

const WASHES = {
  sky: { tint: 0xf4ead2, alpha: 1 },
  water: { tint: 0xe6dfcc, alpha: 1 },
  sun: { tint: 0xe0d4bc, alpha: 0.7 },
  land: { tint: 0xfbf4e2, alpha: 1 },
  shore: { tint: 0xb0aea4, alpha: 1 },
  far: { tint: 0x9a9c94, alpha: 0.3 },
  middle: { tint: 0x8c9488, alpha: 0.45 },
  /** A tint cannot drain a picture's own colours, but a dark one thinned with paper comes close. */
  coloured: { tint: 0x747c7c, alpha: 0.36 },
} satisfies Record<string, Wash>;

const MIST = 0xfdf5e0;
const NEAR_SHORE = 1344;

interface Stroke {
  readonly sprite: Sprite;
  /** The level whose finish colours it. */
  readonly level: number;
  readonly wash: Wash;
  readonly tint: number;
}

const levelNear = (x: number): number => clamp(Math.round(stopAt(x)), 0, LAST_LEVEL);

const sceneOf = (season: number): Scene => SCENES[placeOfSeason(season)];

/** The scroll's landscape: a river between two shores, with an islet for each level. It is an ink wash until coloured. */
export class Painting extends Container {
  /** Between the water and the islets, for the path. */
  readonly surface = new Container();
  private readonly strokes: Stroke[] = [];
  /** Each gradient of sky or water, and the flat colour under it. */
  private readonly blends: { readonly flat: Sprite; readonly fade: Sprite }[] = [];
  private readonly scenes = SEASONS.map(sceneOf);

  constructor(
    private readonly atlas: Atlas,
    private readonly viewport: Viewport,
  ) {
    super();
    const horizon = spread(viewport, HORIZON);
    const parts = this.scenes.map((scene, season) => ({ scene, start: startOfSeason(season) }));
    parts.push({ scene: HOME_SCENE, start: xOfStop(LAST_LEVEL + 0.5) });
    const tall = tallness(viewport);

    this.addBand('sky', viewport.top, horizon);
    this.addMist(spread(viewport, 220), horizon);
    for (const { scene, start } of parts) this.addSky(scene, start, horizon);
    for (const layer of ['far', 'middle'] as const) {
      for (const { scene, start } of parts)
        this.addProps(scene[layer], start, horizon + 2, WASHES[layer], scene.tints[layer], tall);
      if (layer === 'far') this.addMist(horizon - 130, horizon + 2);
    }
    this.addBand('water', horizon, viewport.bottom);
    this.addMist(horizon + 150, horizon).alpha = 0.75;
    for (const { scene, start } of parts) this.addProps(scene.distant, start, horizon + 4, WASHES.coloured);
    this.addRipples();
    this.addChild(this.surface);
    for (const level of LEVELS) this.addIslet(level);
    this.addHomeIslet();
    for (const { scene, start } of parts) this.addNearShore(scene, start);
  }

  /** `shareOf` says how far each level's part has taken colour, from 0 to 1. */
  colour(shareOf: (level: number) => number): void {
    for (const { sprite, level, wash, tint } of this.strokes) {
      const share = shareOf(level);
      sprite.tint = mixColours(wash.tint, tint, share);
      sprite.alpha = wash.alpha + (1 - wash.alpha) * share;
    }
    // A gradient between equal colours would only cost pixels.
    for (const { flat, fade } of this.blends) fade.visible = fade.tint !== flat.tint;
  }

  private addStroke(sprite: Sprite, x: number, wash: Wash, tint: number): Sprite {
    this.strokes.push({ sprite, level: levelNear(x), wash, tint });
    return this.addChild(sprite);
  }

  /** A picture that stands on a point. A negative scale mirrors it. */
  private addPicture(frame: FrameName, x: number, y: number, scale: number, wash: Wash, tint: number): Sprite {
    const sprite = this.addStroke(this.atlas.sprite(frame, x, y), x, wash, tint);
    sprite.anchor.y = 1;
    sprite.scale.set(scale, Math.abs(scale));
    return sprite;
  }

  private addProps(
    props: readonly Prop[],
    start: number,
    line: number,
    wash: Wash,
    tint: number = Colour.white,
    size = 1,
  ): void {
    for (const [frame, x, scale, raised = 0] of props)
      this.addPicture(frame, start + x, line - raised * tallness(this.viewport), scale * size, wash, tint);
  }

  /** Sky or water from end to end, blending from each level's colour into the next one's. */
  private addBand(part: 'sky' | 'water', top: number, bottom: number): void {
    const tintOf = (level: number): number => (this.scenes[seasonOfLevel(level)] as Scene).tints[part];
    const stops = [
      { x: 0, tint: tintOf(0) },
      ...LEVELS.map((level) => ({ x: xOfStop(level), tint: tintOf(level) })),
      { x: xOfStop(HOME - 1), tint: HOME_SCENE.tints[part] },
      { x: scrollWidth(this.viewport), tint: HOME_SCENE.tints[part] },
    ];
    stops.forEach((from, index) => {
      const to = stops[index + 1];
      if (!to) return;
      const box = { left: from.x, top, right: to.x + 1, bottom };
      const flat = this.addStroke(stretch(this.atlas.fill(from.tint), box), from.x, WASHES[part], from.tint);
      const fade = this.addStroke(new Sprite(this.atlas.texture('ui/fade')), to.x, WASHES[part], to.tint);
      fade.angle = -90;
      fade.position.set(from.x, bottom);
      fade.setSize(bottom - top, box.right - box.left);
      this.blends.push({ flat, fade });
    });
  }

  /** Clear at one height, and thick at the other. */
  private addMist(clear: number, thick: number): Sprite {
    const mist = this.addChild(new Sprite({ texture: this.atlas.texture('ui/fade'), tint: MIST, y: clear }));
    mist.scale.set(scrollWidth(this.viewport) / mist.width, (thick - clear) / mist.height);
    return mist;
  }

  private addSky({ tints, air }: Scene, start: number, horizon: number): void {
    this.addProps([['scenery/sun', 560, 0.42, 110]], start, horizon, WASHES.sun, tints.sun);
    this.addProps([['scenery/cloud-curl', 850, 0.6, 190]], start, horizon, WASHES.sun);
    this.addProps(air, start, horizon, WASHES.coloured);
  }

  private addRipples(): void {
    for (let stop = 0; stop < HOME + 2; stop++) {
      const y = spread(this.viewport, stop % 2 === 0 ? 730 + 30 * (stop % 3) : 1010 + 40 * (stop % 3));
      this.addPicture('ground/ripple', xOfStop(stop), y, 0.5, WASHES.middle, Colour.white);
    }
  }

  private addIslet(level: number): void {
    const { tints, landmarks } = this.scenes[seasonOfLevel(level)] as Scene;
    const { x, y } = pathAt(this.viewport, level);
    this.addPicture('menu/islet', x, y + 86, level % 3 === 1 ? -1 : 1, WASHES.land, tints.land);
    const [frame, scale] = landmarks[level % LEVELS_IN_A_PLACE] ?? ['spring/peach', 0.5];
    this.addPicture(frame, x, y - 50, scale, WASHES.coloured, Colour.white);
  }

  private addHomeIslet(): void {
    const { x, y } = pathAt(this.viewport, HOME);
    this.addPicture('menu/islet', x, y + 130, 1, WASHES.land, HOME_SCENE.tints.land).scale.set(1.9, 1.1);
  }

  private addNearShore({ tints, near }: Scene, start: number): void {
    const line = spread(this.viewport, NEAR_SHORE);
    this.addProps(near, start, line, WASHES.coloured);
    const knolls: Prop[] = [
      ['scenery/knoll', 0, 0.85],
      ['scenery/knoll', SEASON_WIDTH / 3, -0.7],
      ['scenery/knoll', (2 * SEASON_WIDTH) / 3, 0.78],
    ];
    this.addProps(knolls, start, line, WASHES.shore, tints.shore);
  }
}
