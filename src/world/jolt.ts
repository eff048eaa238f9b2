import type { Container, Sprite } from '../../adapter';

const JOLT_SECONDS = 0.3;
const SHAKE_PIXELS = 11;
const FLASH_ALPHA = 0.55;

/** A crash's shake and flash. Reduced motion leaves it out. */
export class Jolt {
  private secondsLeft = 0;

  /** `shaken` is pivoted about `centre`, and swells as it shakes, so that no edge of it comes into view. */
  constructor(
    private readonly shaken: Container,
    private readonly flash: Sprite,
    private readonly centre: { x: number; y: number },
  ) {
    shaken.pivot.copyFrom(centre);
    shaken.position.copyFrom(centre);
    flash.visible = false;
  }

  start(): void {
    this.secondsLeft = JOLT_SECONDS;
  }

  update(seconds: number): void {
    if (this.secondsLeft === 0) return;
    this.secondsLeft = Math.max(0, this.secondsLeft - seconds);
    const strength = this.secondsLeft / JOLT_SECONDS;
    const shake = SHAKE_PIXELS * strength;
    const { x, y } = this.centre;
    this.shaken.position.set(x + shake * Math.sin(this.secondsLeft * 95), y + shake * Math.cos(this.secondsLeft * 70));
    this.shaken.scale.set(1 + shake / x);
    this.flash.alpha = FLASH_ALPHA * strength * strength;
    this.flash.visible = strength > 0;
  }
}
