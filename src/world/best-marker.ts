import { Container, type Sprite } from '../../adapter';
import type { Race } from '../race/race';
import type { Course } from '../rules/course';
import { BIRD_X, FIELD_WIDTH, GATE_PITCH, GATE_WIDTH, GROUND_Y, toPixels } from '../rules/field';
import type { Atlas } from '../ui/atlas';
import { Colour } from '../ui/colours';
import { easeOut } from '../ui/easing';
import { Label } from '../ui/label';
import { stretch } from '../ui/viewport';
import { fieldAlpha } from './folding-screen';

/** From a gate's left edge to the middle of the open air after it. */
const AFTER_GATE = toPixels(GATE_WIDTH + GATE_PITCH) / 2;
const STARS = 24;
const STAR_PITCH = 56;
const FIRST_STAR_Y = -190;
/** How far the bird flies on while the line of stars parts. */
const PARTING_PIXELS = 190;
const APPEAR_SECONDS = 0.2;

/** A banner on the bank and a line of stars over it, just past the gate that brings the player to their best. */
export class BestMarker extends Container {
  private readonly stars = this.addChild(new Container<Sprite>());
  private number: Label | undefined;
  private gateIndex = 0;
  private isReached = false;
  private shown = 0;

  constructor(private readonly atlas: Atlas) {
    super({ y: toPixels(GROUND_Y), visible: false });
    for (let made = 0; made < STARS; made++) {
      const tint = made % 2 ? Colour.paper : Colour.gold;
      this.stars.addChild(atlas.sprite('fx/spark', 0, FIRST_STAR_Y - made * STAR_PITCH, tint));
    }
    this.addChild(
      stretch(atlas.fill(Colour.gold), { left: -3, right: 3, top: -166, bottom: 10 }),
      atlas.sprite('fx/banner', 0, -98),
    );
  }

  enter(race: Race<Course> | undefined): void {
    this.isReached = false;
    this.visible = false;
    this.shown = 0;
    const text = String(race?.best ?? 0);
    if (!race?.best || text === this.number?.text) return;
    this.number?.destroy({ children: true });
    this.number = this.addChild(new Label(this.atlas, text, { y: -91, size: 38, colour: Colour.paper, maxWidth: 52 }));
  }

  follow({ best, player, course }: Race<Course>, distance: number, seconds: number, isStill: boolean): void {
    // Each gate to come is counted as one point. A gate worth more only brings the marker nearer, from out of view.
    const toGo = Math.max(0, best - player.score);
    if (!this.isReached) this.gateIndex = player.gates - 1 + toGo;
    this.isReached = toGo === 0;
    const gate = best > 0 && toGo <= 1 && this.gateIndex >= player.gates - 2 ? course.gate(this.gateIndex) : undefined;
    const x = gate ? toPixels(gate.x) + AFTER_GATE - distance : 0;
    this.visible = x > 0 && x < FIELD_WIDTH;
    if (!this.visible) return;
    this.x = x;
    this.shown = Math.min(1, this.shown + seconds / APPEAR_SECONDS);
    this.alpha = this.shown * fieldAlpha(x);
    const parted = isStill ? 0 : Math.max(0, toPixels(BIRD_X) - x) / PARTING_PIXELS;
    for (let index = 0; index < STARS; index++) {
      const star = this.stars.children[index] as Sprite;
      const isSmall = index % 2 === 1;
      star.x = (isSmall ? 44 : -24) * easeOut(parted);
      star.rotation = 4 * parted;
      star.scale.set((isSmall ? 0.45 : 0.7) + 0.8 * Math.sin(Math.PI * Math.sqrt(parted)));
    }
  }
}
