import { Container, type Sprite } from '../../adapter';
import { FEATHER_LEAD, FIELD_WIDTH, GATE_PITCH, GATE_WIDTH, GROUND_Y, toPixels } from '../rules/field';
import type { Flight } from '../rules/flight';
import type { Gate } from '../rules/gate';
import type { Atlas } from '../ui/atlas';
import type { Viewport } from '../ui/viewport';
import { fieldAlpha } from './folding-screen';
import { wrap } from './scatter';

const WIDTH = toPixels(GATE_WIDTH);
const OPEN_AIR = toPixels(GATE_PITCH - GATE_WIDTH);
/** Leaves blow in a column from the ground to the top of the window, in a pattern of three. */
const LEAF_LANES = [0.2, 0.8, 0.5];
const LEAF_PITCH = 130;
const LEAF_PERIOD = LEAF_PITCH * LEAF_LANES.length;
/** Pixels a second for each unit of gust. */
const LEAF_SPEED = 5;

/** What Four Seasons puts in the air before and inside a gate: its wind, its feather and the heart of its gap. */
export class WindAndPrizes extends Container {
  private readonly wind = this.addChild(new Container<Sprite>());
  private readonly feather: Sprite;
  private readonly heart: Sprite;
  private isWide = false;
  private skyTop = 0;

  constructor(private readonly atlas: Atlas) {
    super();
    this.wind.alpha = 0.85;
    this.feather = this.addChild(atlas.sprite('fx/feather', -toPixels(FEATHER_LEAD)));
    this.heart = this.addChild(atlas.sprite('fx/heart', WIDTH / 2));
    this.dress();
  }

  /** The feather's halo is on a late sheet, and until that has come it goes without. */
  dress(): void {
    if (this.atlas.has('piece/feather')) this.feather.texture = this.atlas.texture('piece/feather');
  }

  resize(viewport: Viewport): void {
    this.isWide = viewport.isWide;
    this.skyTop = viewport.top;
    const length = toPixels(GROUND_Y) - viewport.top + LEAF_PERIOD;
    for (let made = this.wind.children.length; (made - 1) * LEAF_PITCH < length; made++) {
      const lane = LEAF_LANES[made % LEAF_LANES.length] as number;
      this.wind.addChild(this.atlas.sprite('fx/gust-leaf', -lane * OPEN_AIR, (made - 0.5) * LEAF_PITCH));
    }
    for (const part of [this.feather, this.heart, ...this.wind.children]) part.alpha = 1;
  }

  draw(gate: Gate, flight: Flight, left: number, middleY: number, seconds: number): void {
    const { feather, heart } = this;
    const hasAny = flight.course.hasPerfects || gate.gust !== 0 || gate.featherY !== 0;
    this.visible = hasAny && left >= -WIDTH && left <= FIELD_WIDTH + OPEN_AIR;
    if (!this.visible) return;
    this.x = left;
    heart.y = middleY;
    heart.visible = flight.course.hasPerfects && gate.index >= flight.gates;

    feather.visible = gate.featherY !== 0 && gate.index !== flight.featherTakenAt;
    if (feather.visible) {
      feather.y = toPixels(gate.featherY);
      feather.rotation = 0.2 * Math.sin(seconds * 4);
    }
    this.blow(gate.gust, seconds);
    if (this.isWide) for (const part of [feather, heart, ...this.wind.children]) part.alpha = fieldAlpha(left + part.x);
  }

  /** The leaves are drawn blowing upward. Mirrored about the ground, they blow down. */
  private blow(gust: number, seconds: number): void {
    const { wind } = this;
    wind.visible = gust !== 0;
    if (gust === 0) return;
    const blown = wrap(seconds * Math.abs(gust) * LEAF_SPEED, LEAF_PERIOD);
    wind.scale.y = gust < 0 ? 1 : -1;
    wind.y = gust < 0 ? this.skyTop - blown : toPixels(GROUND_Y) + blown;
  }
}
