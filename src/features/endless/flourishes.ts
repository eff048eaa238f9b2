// Animated decorations of the result screen, for a record, a medal, a win or a new bird. Each stays once settled.
import { Container, type Sprite } from '../../../adapter';
import type { BirdName } from '../../save/unlocks';
import type { Atlas } from '../../ui/atlas';
import { Colour } from '../../ui/colours';
import { easeOut, easeOutBack, progress } from '../../ui/easing';
import { Label } from '../../ui/label';
import type { Fireworks } from '../../ui/widgets/fireworks';
import { tag } from '../../ui/widgets/tags';
import { stripPlate } from './goal-strip';

/** Every flourish has come to rest by then. */
export const SETTLED_MS = 2000;
const RAYS = 16;
const WING_BEAT = [0, 1, 2, 3] as const;

export interface Flourish {
  readonly view: Container;
  /** Poses the view `ms` into its animation, up to `SETTLED_MS`. */
  pose(ms: number): void;
  /** `fireworks` has the same origin as the view's parent. */
  fire(fireworks: Fireworks): void;
}

/** A seal is stamped, under fireworks. */
export function recordSeal(atlas: Atlas, text: string, x: number, y: number): Flourish {
  const view = tag(atlas, text, x, y, Colour.vermilion, 30);
  return {
    view,
    pose(ms) {
      const lifted = 1 - progress(ms, 0, 150) ** 2;
      view.scale.set(1 + 1.6 * lifted - 0.12 * Math.sin(Math.PI * progress(ms, 150, 160)));
      view.rotation = 0.2 - 0.5 * lifted;
    },
    fire(fireworks) {
      fireworks.fire('firework', -235, 10);
      fireworks.fire('firework', 255, -60, 200);
      fireworks.fire('firework', -40, -120, 400);
    },
  };
}

/** A medal spins like a coin, and lands on a sunburst. */
export function shiningMedal(atlas: Atlas, medal: Sprite): Flourish {
  const { x, y } = medal;
  const view = new Container({ x, y });
  const rays = view.addChild(new Container());
  for (let made = 0; made < RAYS; made++) {
    const ray = rays.addChild(atlas.sprite('menu/ray', 0, 0, made % 2 ? Colour.gold : 0xffdf8e));
    ray.anchor.y = 1;
    ray.angle = (made / RAYS) * 360;
  }
  view.addChild(medal).position.set(0);
  return {
    view,
    pose(ms) {
      const flown = progress(ms, 0, 560);
      const height = Math.sin(Math.PI * flown);
      const size = 0.92 + 0.55 * height;
      medal.scale.set(size * Math.cos(2 * Math.PI * easeOut(flown)), size);
      medal.y = -20 * height;
      rays.scale.set(0.68 * easeOut(progress(ms, 120, 300)) + 0.42 * Math.sin(Math.PI * progress(ms, 220, 800)));
      rays.angle = 90 * easeOut(ms / SETTLED_MS);
    },
    fire: (fireworks) => fireworks.fire('glints', x, y, 300),
  };
}

/** A string of lanterns drops at each side, under confetti. */
export function lanterns(atlas: Atlas, x: number, y: number): Flourish {
  const view = new Container({ y });
  for (const side of [-1, 1]) {
    const string = view.addChild(new Container({ x: side * x }));
    for (let index = 0; index < 3; index++) string.addChild(atlas.sprite('menu/lantern')).anchor.y = 0;
  }
  return {
    view,
    pose(ms) {
      for (const string of view.children) {
        string.rotation = 0.16 * Math.sign(string.x) * Math.sin(ms / 150) * (1 - ms / SETTLED_MS) ** 2;
        string.children.forEach((lantern, index) => {
          lantern.y = 96 * index * easeOutBack(progress(ms, 0, 480));
        });
      }
    },
    fire: (fireworks) => fireworks.fireBothSides('confetti'),
  };
}

/** The bird flies in and stops before a moon beside its name, in a shower of blossom. */
export function newBird(atlas: Atlas, name: BirdName, text: string, y: number): Flourish {
  const x = -190;
  const view = new Container({ y });
  view.addChild(
    stripPlate(atlas, Colour.jade),
    new Label(atlas, text, { x: 66, size: 36, colour: Colour.paper, maxWidth: 330 }),
  );
  const moon = view.addChild(atlas.sprite('menu/moon', x));
  const bird = view.addChild(atlas.sprite(`bird/${name}/1`));
  return {
    view,
    pose(ms) {
      const away = 1 - easeOut(progress(ms, 0, 520));
      bird.position.set(x - 240 * away, -150 * away * away - 8 * Math.sin(ms / 110) * (1 - ms / SETTLED_MS));
      bird.scale.set(1.25 + 1.2 * away);
      bird.texture = atlas.texture(`bird/${name}/${WING_BEAT[Math.floor(ms / 60) % WING_BEAT.length] ?? 1}`);
      moon.scale.set(easeOutBack(progress(ms, 0, 360)));
    },
    fire: (fireworks) => fireworks.fire('blossoms', x, y, 300),
  };
}
