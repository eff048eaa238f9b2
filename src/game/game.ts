import { Container, type TextureSource } from '../../adapter';
import * as FEATURES from '../features';
import { TitleScreen } from '../features/title/title-screen';
import { chinaDay } from '../formats/calendar';
import type { Link } from '../formats/link';
import type { GameContext, Services } from '../navigation/game-context';
import { Router } from '../navigation/router';
import type { Screen } from '../navigation/screen';
import { ScreenStack } from '../navigation/screen-stack';
import type { Key } from '../platform/input';
import type { ShareCard } from '../platform/sharing';
import { chosenBird } from '../save/unlocks';
import type { Atlas } from '../ui/atlas';
import { Pointer } from '../ui/pointer';
import type { Ui } from '../ui/ui';
import type { Point, Viewport } from '../ui/viewport';
import { Toasts } from '../ui/widgets/toasts';
import type { Translate } from '../ui/words';
import { World } from '../world/world';
import { arrivalOf } from './arrivals';

/** Buttons keep clear of this many recent flaps: enough for two thumbs, twice each. */
const FLAPS_REMEMBERED = 4;

/** The root of everything drawn: the world, the screen over it, and the touches on them. It never calls `wx`. */
export class Game extends Container implements Ui {
  readonly world: World;
  readonly router: Router;
  readonly context: GameContext;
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
    this.router = new Router(this, {
      prepare: (screen) => this.screens.prepare(screen),
      show: (screen) => {
        this.pointer.dropAll();
        this.screens.show(screen);
      },
    });
    this.context = this.createContext();
    for (const feature of Object.values(FEATURES)) Object.assign(this.context.destinations, feature(this.context));
    services.sharing.currentCard = (): ShareCard | undefined => this.router.shareCard;
    this.fit();
    const title = { sheets: [], createScreen: (): Screen => new TitleScreen(this.context) };
    const arrival = launchLink && arrivalOf(this.context, launchLink);
    this.router.start(title, ...(arrival ? [arrival.route] : []));
    this.applySettings();
    services.profile.watchSettings(() => {
      this.applySettings();
      this.screen.isOutdated = true;
    });
  }

  get screen(): Screen {
    return this.screens.current;
  }

  get isMotionReduced(): boolean {
    return this.services.profile.settings.reducedMotion;
  }

  /** A card was tapped in the chat. */
  receive(link: Link): void {
    const arrival = arrivalOf(this.context, link);
    if (arrival) this.router.arrive(arrival);
  }

  /** One frame: the race, its picture and its sound, then the screen over them. Returns whether the picture changed. */
  update(ms: number): boolean {
    if (!this.screen.isBusy) this.router.openWaiting();
    this.refresh();
    this.screens.prepareSome();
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
    const toastMoved = this.toasts.update(ms, !this.screen.hidesToasts, this.screen.toastY);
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
    this.router.noteNewSheet();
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

  /** `by` is in window points. The wheel is ignored while a finger is down, since it would move things under the finger. */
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

  private createContext(): GameContext {
    const { services, t, toasts } = this;
    return {
      ...services,
      ui: this,
      t,
      router: this.router,
      destinations: {},
      say: (text, picture) => toasts.say(text, picture),
      unsay: (text) => toasts.withdraw(text),
      showFlap: () => {
        this.world.puff();
        services.feedback.sound('flap');
      },
      share: (card) => services.sharing.send(card) || toasts.say(t('shareFailed')),
    };
  }

  /** Lays the screen out again if it is outdated, and at midnight, when the daily course and its ranking change. */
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
    this.world.reducedMotion = this.isMotionReduced;
    this.world.birds.player.dress(chosenBird(this.services.profile.save));
  }

  /** The one transform from design pixels to window points. */
  private fit(): void {
    const { scale, left, top } = this.viewport;
    this.scale.set(scale);
    this.pivot.set(left, top);
    this.world.resize(this.viewport);
  }
}
