import { Container, multiplyColors, type Sprite } from '../../adapter';
import type { Race } from '../race/race';
import type { Course } from '../rules/course';
import { FIELD_HEIGHT, GROUND_Y, pixels, toPixels } from '../rules/field';
import { Happened } from '../rules/happened';
import { hasFinish } from '../rules/listed-course';
import type { Atlas } from '../ui/atlas';
import { Colour, mixColours } from '../ui/colours';
import { Particles } from '../ui/particles';
import { CENTRE_X, stretch, type Viewport } from '../ui/viewport';
import { Backdrop } from './backdrop';
import { BestMarker } from './best-marker';
import type { Bird } from './bird';
import { BirdMarks } from './bird-marks';
import { Birds, distanceOf } from './birds';
import { BURSTS } from './effects';
import { FoldingScreen } from './folding-screen';
import { Ground } from './ground';
import { Headbands } from './headbands';
import { Holdbacks } from './holdbacks';
import { Jolt } from './jolt';
import { Light } from './light';
import { type Look, lookOf } from './looks';
import { Pieces } from './pieces';
import { drawablePlace, PLACES } from './places';
import { scatter } from './scatter';
import { Trail } from './trail';
import { Weather } from './weather';

/** Pixels a second at which the land drifts by before a race. */
const IDLE_SPEED = 125;
/** Birds keep this much of their own colour in any light, so that they are never hard to find. */
const BIRDS_OWN_LIGHT = 0.35;
const PARTICLES = 40;
/** At this much dimming the sun has turned wholly white. */
const MOONLIT = 0.3;

/** The picture of a race. It reads the rules' state and never changes it. */
export class World extends Container {
  readonly light = new Light();
  /** Leaves out the shake, the weather, the bobbing, the trail, the streamers, and the scrolling in of a new place. */
  reducedMotion = false;
  private readonly backdrop: Backdrop;
  private readonly weather: Weather;
  readonly holdbacks: Holdbacks;
  readonly pieces: Pieces;
  readonly birds: Birds;
  readonly headbands: Headbands;
  readonly marks: BirdMarks;
  private readonly ground: Ground;
  readonly bestMarker: BestMarker;
  readonly trail: Trail;
  readonly particles: Particles;
  private readonly foldingScreen: FoldingScreen;
  private readonly flash: Sprite;
  private readonly jolt: Jolt;
  private race: Race<Course> | undefined;
  private raceDistance = 0;
  private travelled = 0;
  private seconds = 0;
  private dimming = 0;

  constructor(private readonly atlas: Atlas) {
    super();
    const shaken = this.addChild(new Container());
    this.backdrop = shaken.addChild(new Backdrop(atlas));
    this.weather = shaken.addChild(new Weather(atlas));
    this.pieces = new Pieces(atlas);
    shaken.addChild(this.pieces.behind);
    this.bestMarker = shaken.addChild(new BestMarker(atlas));
    this.trail = shaken.addChild(new Trail(atlas));
    this.holdbacks = shaken.addChild(new Holdbacks(atlas));
    shaken.addChild(this.pieces);
    this.ground = shaken.addChild(new Ground(atlas));
    this.particles = shaken.addChild(new Particles(atlas, PARTICLES, scatter(2)));
    this.birds = shaken.addChild(new Birds(atlas));
    this.headbands = shaken.addChild(new Headbands(atlas));
    this.marks = shaken.addChild(new BirdMarks(atlas));
    this.foldingScreen = shaken.addChild(new FoldingScreen(atlas));
    this.flash = this.addChild(atlas.fill(Colour.paper));
    this.jolt = new Jolt(shaken, this.flash, { x: CENTRE_X, y: FIELD_HEIGHT / 2 });
    this.enter(this.light.look, 'show');
    this.paint();
  }

  /** One frame. With no race, or before its start, the birds bob and the land drifts by. */
  update(race: Race<Course> | undefined, ms: number): void {
    const frameSeconds = ms / 1000;
    const distance = race ? distanceOf(race.watched, race.fraction) : 0;
    const isSameRace = race === this.race;
    // A listed course is shown before the start too, since practice can start among its gates.
    const shown = race && (race.hasStarted || hasFinish(race.course)) ? race : undefined;
    const moved = shown ? (isSameRace ? Math.max(0, distance - this.raceDistance) : 0) : IDLE_SPEED * frameSeconds;
    if (!isSameRace) {
      this.enterBirds(race);
      this.bestMarker.enter(race);
      this.holdbacks.cullAll();
      this.trail.alpha = 0;
    }
    this.race = race;
    this.raceDistance = distance;
    this.travelled += moved;
    this.seconds += frameSeconds;
    this.turnTo(lookOf(race?.player), isSameRace);
    if (this.light.update(frameSeconds)) this.paint();

    const swell = this.reducedMotion ? 0 : Math.sin(this.seconds * 1.7);
    this.backdrop.scroll(moved, 9 * swell);
    const drift = this.reducedMotion ? undefined : this.light.look.drift;
    this.weather.draw(drift, this.travelled, this.seconds, frameSeconds);
    this.ground.scroll(moved, swell * this.light.palette.ripples);
    if (shown) this.holdbacks.spawnAndCull(shown.watched, shown.watched.isMoving ? shown.fraction : 0, this.seconds);
    else this.holdbacks.cullAll();
    this.pieces.draw(race?.course, pixels(distance), race?.player.touched ?? 0);
    if (race?.hasStarted) {
      this.birds.follow(race, distance, frameSeconds);
      this.bestMarker.follow(race, distance, frameSeconds, this.reducedMotion);
    } else {
      this.birds.hover(this.seconds, !this.reducedMotion, race);
    }
    if (race?.player.hasFinished) this.pieces.home?.welcome(this.birds.player, frameSeconds, this.reducedMotion);
    else this.pieces.home?.wait();
    this.headbands.follow(this.birds.player);
    this.marks.follow();
    if (race?.hasStarted && race.player.phase === 'flying' && !this.reducedMotion)
      this.trail.follow(this.birds.player, distance);
    else this.trail.fade(frameSeconds);
    this.particles.update(frameSeconds);
    this.jolt.update(frameSeconds);
  }

  resize(viewport: Viewport): void {
    for (const part of [this.backdrop, this.weather, this.holdbacks, this.pieces, this.ground, this.foldingScreen])
      part.resize(viewport);
    stretch(this.flash, viewport);
    this.update(this.race, 0);
  }

  /** Call it when a late sheet has come: it replaces the stand-ins and blanks that were drawn until then. */
  redraw(): void {
    if (this.light.look.place !== 'classic') this.enter(this.light.look, 'show');
    this.weather.dress(this.weather.drift);
    this.holdbacks.redraw();
    this.pieces.redraw();
    this.birds.player.dress();
    this.enterBirds(this.race);
    this.update(this.race, 0);
  }

  /** Darkens the world behind a menu. Unlike an overlay, a tint draws no more pixels. */
  dim(share: number): void {
    if (share === this.dimming) return;
    this.dimming = share;
    this.visible = share < 1;
    this.tint = mixColours(Colour.white, Colour.dusk, share);
    this.tintSun();
  }

  /** The mist, which shows wherever nothing is drawn. */
  get clearColour(): number {
    return multiplyColors(this.light.palette.mist, this.tint);
  }

  puff(): void {
    this.particles.burst(BURSTS.puff, this.birds.player.x - 34, this.birds.player.y + 18);
  }

  /** Shows what happened in the race's last frame. */
  react({ player, flights, hasJustPassed }: Race<Course>): void {
    const { particles } = this;
    const { x, y } = this.birds.player;
    const { happened } = player;
    if (happened & Happened.scored) particles.burst(BURSTS.point, x, y);
    if (happened & Happened.perfect) particles.burst(BURSTS.perfect, x, y);
    if (happened & Happened.feather) particles.burst(BURSTS.sparks, x, y);
    if (happened & Happened.nearMiss) particles.burst(BURSTS.sparks, x - 26, toPixels(player.brushedY));
    const isHome = player.hasFinished && this.pieces.home;
    if (happened & Happened.landed && !isHome) particles.burst(BURSTS.dust, x, toPixels(GROUND_Y));
    if (happened & Happened.crashed) particles.burst(BURSTS.plumes, x, y);
    if (this.reducedMotion) return;
    if (happened & Happened.crashed) this.jolt.start();
    if (happened & Happened.bounced) particles.burst(BURSTS.dust, x, y + 30);
    if (happened & Happened.finished) particles.burst(BURSTS.perfect, x, y);
    if (hasJustPassed) {
      particles.burst(BURSTS.halo, x, y);
      particles.burst(BURSTS.overtaking, x, y);
    }
    for (let index = 0; index < flights.length - 1; index++) {
      const bird = this.birds.children[index] as Bird;
      if ((flights[index]?.happened ?? 0) & Happened.crashed && bird.alpha > 0)
        particles.burst(BURSTS.dust, bird.x, bird.y);
    }
  }

  private enterBirds(race: Race<Course> | undefined): void {
    this.birds.enter(race);
    this.headbands.enter(race, this.birds.children);
    this.marks.enter(race, this.birds.children);
  }

  /** Within a race the next place scrolls in. A new race begins in its own. */
  private turnTo(look: Look, isSameRace: boolean): void {
    const { light } = this;
    if (look === light.look) return;
    const isNewPlace = look.place !== light.look.place;
    const scrollsIn = isSameRace && !this.reducedMotion;
    if (isNewPlace) this.enter(look, scrollsIn ? 'scrollIn' : 'show');
    light.turnTo(look, !isNewPlace ? 'hour' : scrollsIn ? 'place' : isSameRace ? 'hour' : 'at once');
  }

  private enter({ place }: Look, how: 'show' | 'scrollIn'): void {
    const drawn = PLACES[drawablePlace(this.atlas, place)];
    this.backdrop.enter(drawn, how);
    this.ground.enter(drawn, how);
  }

  private paint(): void {
    const { palette } = this.light;
    this.backdrop.paint(palette);
    this.ground.paint(palette);
    this.holdbacks.paint(palette);
    this.pieces.paint(palette.light);
    this.birds.tint = mixColours(palette.light, Colour.white, BIRDS_OWN_LIGHT);
    this.tintSun();
  }

  /** Tints the sun and its reflection. The dimming's blue would turn yellow to khaki, so they pale as it grows. */
  private tintSun(): void {
    const colour = mixColours(this.light.palette.sun, Colour.white, Math.min(1, this.dimming / MOONLIT));
    this.backdrop.sky.sun.tint = this.ground.glitter.tint = colour;
  }
}
