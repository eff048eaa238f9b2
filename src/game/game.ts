import { Container, type TextureSource } from '../../adapter';
import { ResultScreen } from '../features/endless/result-screen';
import { chinaDay } from '../formats/calendar';
import type { Link } from '../formats/link';
import { Router } from '../navigation/router';
import type { Services } from '../navigation/routing';
import type { Screen } from '../navigation/screen';
import { ScreenStack } from '../navigation/screen-stack';
import type { Key } from '../platform/input';
import { BIRDS, chosenBird } from '../save/unlocks';
import type { Atlas } from '../ui/atlas';
import type { Point } from '../ui/button';
import { Pointer } from '../ui/pointer';
import type { Ui } from '../ui/ui';
import type { Viewport } from '../ui/viewport';
import { Toasts } from '../ui/widgets/toasts';
import type { Translate } from '../ui/words';
import { World } from '../world/world';

/** Enough for two thumbs, twice each. */
const FLAPS_REMEMBERED = 4;

/** The root of everything drawn: the world, the screen over it, and the touches on them. It never calls `wx`. */
export class Game extends Container implements Ui {
  readonly world: World;
  readonly router: Router;
  readonly thumbYs: number[] = [];
  private readonly screens = new ScreenStack();
  private readonly toasts: Toasts;
  private readonly pointer: Pointer;
  /** Whether something outside `update` has changed the picture. */
  private isStale = true;
  private day = chinaDay(Date.now());

  constructor(
    readonly atlas: Atlas,
    readonly t: Translate,
    public viewport: Viewport,
    readonly services: Services,
    launchLink?: Link,
  ) {
    super();
    this.world = new World(atlas);
    this.toasts = new Toasts(atlas);
    this.addChild(this.world, this.screens, this.toasts);
    this.pointer = new Pointer(
      () => this.screen,
      (point) => this.viewport.isOnEdge(point),
      () => services.feedback.sound('button'),
    );
    this.router = new Router(this, services, {
      say: (text) => this.say(text),
      unsay: (text) => this.toasts.withdraw(text),
      puff: () => this.world.puff(),
      prepare: (screen) => this.screens.prepare(screen),
      show: (screen) => {
        this.pointer.dropAll();
        this.screens.show(screen);
      },
    });
    this.fit();
    this.router.start(launchLink);
    this.applySettings();
    services.profile.watchSettings(() => {
      this.applySettings();
      this.screen.isOutdated = true;
    });
  }

  get screen(): Screen {
    return this.screens.current;
  }

  /** One frame: the race, its picture and its sound, then the screen over them. Returns whether the picture changed. */
  update(ms: number): boolean {
    this.router.openWaitingLink();
    this.refresh();
    this.screens.doChores();
    const { screen, world } = this;
    const { race } = screen;
    this.screens.age(ms);
    this.pointer.update(ms);
    const worldMs = screen.worldMs(ms);
    if (worldMs !== undefined) {
      race?.advance(worldMs);
      world.update(race, worldMs);
      if (race) world.react(race);
      if (race) this.services.feedback.react(race.player);
    }
    const screenMoved = screen.update(ms);
    const isFading = this.screens.fade();
    world.dim(this.screens.dimming);
    const toastY = this.screen instanceof ResultScreen ? this.screen.toastY : undefined;
    const toastMoved = this.toasts.update(ms, !this.screen.hidesToasts, toastY);
    const changed = worldMs !== undefined || screenMoved || isFading || toastMoved || this.isStale;
    this.isStale = false;
    return changed;
  }

  resize(viewport: Viewport): void {
    this.viewport = viewport;
    this.fit();
    this.screens.outdate();
    this.refresh();
  }

  addSheet(index: number, source: TextureSource): void {
    this.atlas.addSheet(index, source);
    this.world.redraw();
    this.applySettings();
    this.screen.isOutdated ||= this.screen.hasBlanks;
    this.isStale = true;
  }

  /** `point` is in window points. */
  touch(phase: 'start' | 'move' | 'end' | 'cancel', id: number, point: Point): void {
    if (phase !== 'start' || !this.screen.isLocked) this.pointer[phase](id, point);
    if (phase === 'start' && this.screen.isInFlight && this.thumbYs.push(this.toLocal(point).y) > FLAPS_REMEMBERED)
      this.thumbYs.shift();
    this.isStale = true;
  }

  key(key: Key): void {
    const { screen } = this;
    if (screen.isLocked) return;
    if (key === 'back') screen.back();
    else screen.pressKey();
  }

  /** `by` is in window points. It would move things under a finger, so then it is ignored. */
  wheel(by: Point): void {
    const { scale } = this.viewport;
    if (this.pointer.isDown || !this.screen.wheel) return;
    this.screen.wheel({ x: by.x / scale, y: by.y / scale });
    this.isStale = true;
  }

  suspend(): void {
    this.pointer.dropAll();
    this.screen.suspend?.();
    this.isStale = true;
  }

  say(text: string): void {
    this.toasts.say(text);
  }

  /** Lays the screen out again if it asks, and at midnight, which changes the daily course and the rankings under it. */
  private refresh(): void {
    const { screen } = this;
    const day = screen.isInFlight ? this.day : chinaDay(Date.now());
    if (!screen.isOutdated && day === this.day) return;
    this.day = day;
    this.pointer.dropAll();
    screen.layOut();
    this.isStale = true;
  }

  private applySettings(): void {
    this.world.reducedMotion = this.services.profile.settings.reducedMotion;
    const bird = chosenBird(this.services.profile.save);
    this.world.birds.player.dress(this.atlas.has(`bird/${bird}/0`) ? bird : BIRDS[0].name);
  }

  /** The one transform from design pixels to window points. */
  private fit(): void {
    const { scale, left, top } = this.viewport;
    this.scale.set(scale);
    this.pivot.set(left, top);
    this.world.resize(this.viewport);
  }
}
