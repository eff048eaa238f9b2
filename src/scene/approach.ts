import { Container, type Sprite } from '../../adapter';
import type { Flight } from '../rules/flight';
import type { Gate } from '../rules/gate';
import { FEATHER_LEAD, GATE_PITCH, GATE_WIDTH, toPixels } from '../rules/tuning';
import type { Atlas } from '../ui/atlas';
import { fieldAlpha } from './folding-screen';
import { wrap } from './scatter';

const OPEN_AIR = toPixels(GATE_PITCH - GATE_WIDTH);
const LEAVES = 7;
const WIND_HEIGHT = 760;
/** Pixels a second for each unit of gust. */
const LEAF_SPEED = 5;

/** What the journey puts in the air before and inside a gate: its wind, its feather and the heart of its gap. */
export class Approach extends Container {
  isWide = false;
  private readonly wind = this.addChild(new Container());
  private readonly feather: Sprite;
  private readonly heart: Sprite;

  constructor(atlas: Atlas) {
    super();
    for (let leaf = 0; leaf < LEAVES; leaf++) {
      const lane = ((leaf * 3) % LEAVES) + 0.5;
      this.wind.addChild(atlas.sprite('fx/gust-leaf', -30 - (lane / LEAVES) * (OPEN_AIR - 60)));
    }
    this.feather = this.addChild(atlas.sprite('fx/feather', -toPixels(FEATHER_LEAD)));
    this.heart = this.addChild(atlas.sprite('fx/heart', toPixels(GATE_WIDTH) / 2, 0));
  }

  draw(gate: Gate, flight: Flight, left: number, middleY: number, seconds: number): void {
    const { feather, heart, isWide } = this;
    this.x = left;
    heart.y = middleY;
    heart.alpha = gate.index < flight.gates ? 0 : 0.9 * fieldAlpha(left + heart.x, isWide);

    const hasFeather = gate.featherY !== 0 && gate.index !== flight.featherTakenAt;
    feather.alpha = hasFeather ? fieldAlpha(left + feather.x, isWide) : 0;
    feather.y = toPixels(gate.featherY);
    feather.rotation = 0.2 * Math.sin(seconds * 4);

    this.wind.scale.y = gate.gust === 0 ? 0 : gate.gust < 0 ? 1 : -1;
    if (gate.gust === 0) return;
    this.wind.y = toPixels(gate.restY);
    for (let index = 0; index < LEAVES; index++) {
      const leaf = this.wind.children[index] as Sprite;
      const share = wrap(index / LEAVES + (seconds * Math.abs(gate.gust) * LEAF_SPEED) / WIND_HEIGHT, 1);
      leaf.y = (0.5 - share) * WIND_HEIGHT;
      leaf.alpha = Math.min(0.85, 5 * share, 5 - 5 * share) * fieldAlpha(left + leaf.x, isWide);
    }
  }
}
