import { Bounds, Container, Sprite } from '../../adapter';
import { emptyBox, FIELD_WIDTH, GATE_WIDTH, GROUND_Y, HIGHEST_GAP_Y, LOWEST_GAP_Y, toPixels } from '../rules/field';
import type { Gate } from '../rules/gate';
import type { Progress } from '../rules/progress';
import type { Atlas } from '../ui/atlas';
import type { Viewport } from '../ui/viewport';
import { toBounds } from './bounds';
import { ClippedTexture } from './clipped-texture';
import { fieldAlpha } from './folding-screen';
import { drawablePlace, type PlaceName } from './places';

const HALF_WIDTH = toPixels(GATE_WIDTH) / 2;
/** How far the leaves reach from the middle. */
const REACH = HALF_WIDTH + 70;
const STALK_START = 60;
/** The icicles' art has two clear pixels below its tips. */
const ICICLE_TIP = 54;

/** Two bundles of cut bamboo, in their place's style. It draws whichever gate it is given, so a few serve a whole course. */
export class Holdback extends Container {
  /** How far the bird has come whose gate it shows. The maker's have none, and so no bounds. */
  progress: Progress | undefined;
  private gate: Gate | undefined;
  private readonly stalk: ClippedTexture;
  private readonly cap: ClippedTexture;
  private readonly ice: ClippedTexture;
  /** Each half is built downward from its lip, and the upper one is mirrored. */
  private readonly upper = new Container({ scale: { x: 1, y: -1 } });
  private readonly lower = new Container();
  private readonly sprigs: Sprite[] = [];
  private readonly icicles: Sprite;
  private isWide = false;
  private skyTop = 0;
  private gateIndex = -1;
  private place: PlaceName = 'classic';

  constructor(private readonly atlas: Atlas) {
    super({ visible: false });
    this.stalk = new ClippedTexture(atlas.texture('bamboo/classic/stalk'));
    this.cap = new ClippedTexture(atlas.texture('bamboo/classic/cut'));
    this.ice = new ClippedTexture(atlas.texture('bamboo/icicles'));
    this.icicles = this.addChild(segment(this.ice, 0));
    for (const half of [this.upper, this.lower]) {
      const sprig = atlas.sprite('bamboo/classic/sprig');
      sprig.anchor.set(0, 0.48);
      this.sprigs.push(sprig);
      this.addChild(half).addChild(sprig, segment(this.cap, 0));
    }
  }

  /** The boxes that the rules collide with, in design pixels: the upper stalk's and the lower's. None once it is culled. */
  getStalkBounds(): Bounds[] {
    const { gate, progress } = this;
    if (!gate || !progress || !this.visible) return [];
    return (['upper', 'lower'] as const).map((stalk) => toBounds(gate.getBounds(stalk, progress, emptyBox())));
  }

  /** Round both stalks, and so the gap too. The leaves are left out. */
  override getBounds(_skipUpdate?: boolean, bounds = new Bounds()): Bounds {
    bounds.clear();
    for (const stalk of this.getStalkBounds()) bounds.addBounds(stalk);
    return bounds;
  }

  resize(viewport: Viewport): void {
    this.isWide = viewport.isWide;
    this.skyTop = viewport.top;
    this.cull();
    this.clip(-Infinity, Infinity);
    for (const sprig of this.sprigs) sprig.alpha = 1;
    this.grow(this.upper, toPixels(LOWEST_GAP_Y) - 100 - viewport.top);
    this.grow(this.lower, toPixels(GROUND_Y - HIGHEST_GAP_Y) - 100);
  }

  /** `left` and `middleY` are the gate's position in pixels, between ticks. */
  draw(gate: Gate, place: PlaceName, left: number, middleY: number): void {
    const x = left + HALF_WIDTH;
    this.visible = x >= -REACH && x <= FIELD_WIDTH + REACH;
    this.gate = gate;
    if (!this.visible) return;
    if (place !== this.place) this.dress(place);
    if (gate.index !== this.gateIndex) this.fit(gate);
    this.position.set(x, middleY);
    if (!this.isWide) return;
    this.clip(-x, FIELD_WIDTH - x);
    for (const sprig of this.sprigs) sprig.alpha = fieldAlpha(x + sprig.x * 2);
  }

  cull(): void {
    this.visible = false;
    this.gateIndex = -1;
  }

  /** With no place, it tries again for the last that it was given. */
  dress(wanted: PlaceName = this.place): void {
    this.place = wanted;
    const place = drawablePlace(this.atlas, wanted);
    this.stalk.setFrame(this.atlas.texture(`bamboo/${place}/stalk`));
    this.cap.setFrame(this.atlas.texture(`bamboo/${place}/cut`));
    for (const sprig of this.sprigs) sprig.texture = this.atlas.texture(`bamboo/${place}/sprig`);
  }

  private fit(gate: Gate): void {
    this.gateIndex = gate.index;
    // A listed course's gates may lie further out than any that `resize` made ready for.
    const reach = gate.slide - (gate.gap >> 1);
    this.grow(this.upper, toPixels(gate.restY + reach) - this.skyTop);
    this.grow(this.lower, toPixels(GROUND_Y - gate.restY + reach));
    const icicles = toPixels(gate.icicles);
    this.lower.y = toPixels(gate.gap) / 2;
    this.upper.y = this.icicles.y = -this.lower.y - icicles;
    this.icicles.scale.y = icicles / ICICLE_TIP;
    this.sprigs.forEach((sprig, half) => {
      const side = (gate.index + half) % 2 ? 1 : -1;
      const joint = half === 0 && gate.index % 3 === 0 ? 1.5 : 0.5;
      sprig.position.set(side * (HALF_WIDTH - 14), STALK_START + joint * this.stalk.height);
      sprig.scale.x = side;
    });
  }

  /** Adds lengths of stalk between the sprig behind and the cap in front. */
  private grow(half: Container, length: number): void {
    for (let made = half.children.length - 2; STALK_START + made * this.stalk.height < length; made++) {
      half.addChildAt(segment(this.stalk, STALK_START + made * this.stalk.height), 1);
    }
  }

  private clip(from: number, to: number): void {
    this.stalk.clip(from, to);
    this.cap.clip(from, to);
    this.ice.clip(from, to);
  }
}

const segment = (texture: ClippedTexture, y: number): Sprite => new Sprite({ texture, y, anchor: { x: 0.5, y: 0 } });
