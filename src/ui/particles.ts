import { Container, Sprite } from '../../adapter';
import type { Atlas } from './atlas';
import type { FrameName } from './frames';

/** Speeds are in pixels a second. `wind` is added to every particle's, and `gravity` pulls on them. */
export interface Burst {
  readonly frame: FrameName;
  /** Particles cycle through these. */
  readonly tints: readonly number[];
  readonly count: number;
  readonly seconds: number;
  readonly speed: number;
  readonly wind: number;
  readonly gravity: number;
  readonly fromSize: number;
  readonly toSize: number;
  /** Air resistance. A particle with drag also stays opaque until late in its life. */
  readonly drag?: number;
  /** Radians a second at which it tumbles, as paper does. */
  readonly flutter?: number;
  /** Evenly spaced and equally fast, so that they make a ring. */
  readonly isRing?: boolean;
}

class Particle extends Sprite {
  burst: Burst | undefined;
  /** Runs from 0 to 1, when the particle is gone. It is negative during a delayed start. */
  life = 1;
  speedX = 0.5;
  speedY = 0.5;
  spin = 0.5;
}

/** A fixed pool of particles: a new one replaces the oldest. */
export class Particles extends Container<Particle> {
  private oldest = 0;

  constructor(
    private readonly atlas: Atlas,
    size: number,
    private readonly random: () => number,
  ) {
    super();
    for (let made = 0; made < size; made++) {
      this.addChild(new Particle({ texture: atlas.texture('fx/puff'), anchor: 0.5, scale: 0 }));
    }
  }

  burst(burst: Burst, x: number, y: number, afterSeconds = 0): void {
    this.visible = true;
    for (let made = 0; made < burst.count; made++) {
      const tint = burst.tints[this.oldest % burst.tints.length] as number;
      const particle = this.children[this.oldest++ % this.children.length] as Particle;
      const heading = ((made + (burst.isRing ? 0 : this.random())) / burst.count) * 2 * Math.PI;
      const speed = burst.speed * (burst.isRing ? 1 : 0.5 + 0.5 * this.random());
      particle.burst = burst;
      particle.life = -afterSeconds / burst.seconds;
      particle.speedX = Math.cos(heading) * speed + burst.wind;
      particle.speedY = Math.sin(heading) * speed;
      particle.spin = burst.flutter ? burst.flutter * (made % 2 ? 1 : -1) * (0.5 + this.random()) : 0;
      particle.texture = this.atlas.texture(burst.frame);
      if (particle.tint !== tint) particle.tint = tint;
      particle.rotation = heading;
      particle.position.set(x, y);
      particle.scale.set(0);
    }
  }

  /** Returns whether any particle is alive or waiting to start. */
  update(seconds: number): boolean {
    let isAlive = false;
    for (let index = 0; index < this.children.length; index++) {
      const particle = this.children[index] as Particle;
      const { burst, position, spin } = particle;
      if (!burst || particle.life >= 1) continue;
      const life = particle.life + seconds / burst.seconds;
      particle.life = life;
      isAlive = true;
      if (life < 0) continue;
      const kept = 1 / (1 + (burst.drag ?? 0) * seconds);
      particle.speedX *= kept;
      particle.speedY = particle.speedY * kept + burst.gravity * seconds;
      position.set(position.x + particle.speedX * seconds, position.y + particle.speedY * seconds);
      particle.rotation += spin * seconds * 0.4;
      particle.alpha = Math.max(0, 1 - life * life * (burst.drag ? life ** 4 : 1));
      const size = life >= 1 ? 0 : burst.fromSize + (burst.toSize - burst.fromSize) * life;
      particle.scale.set(size, spin ? size * Math.cos(spin * life * burst.seconds) : size);
    }
    this.visible = isAlive;
    return isAlive;
  }
}
