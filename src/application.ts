import { SHEET_FILES } from '../.generated/assets';
import { CulledBatch, clock, NoWebGlError, WxApplication, WxSource } from '../adapter';
import { Feedback } from './audio/feedback';
import { Speaker } from './audio/speaker';
import { markAsDevelopment } from './development/development-mark';
import { openAt } from './development/open-at';
import { CardReader } from './formats/card-reader';
import { Rankings } from './friends/rankings';
import { Game } from './game/game';
import { HostEvents } from './game/host-events';
import { LateSheets } from './game/late-sheets';
import { hostAbilities } from './platform/abilities';
import { hostAbout } from './platform/about';
import { CardCanvas } from './platform/card-canvas';
import { Dialogs } from './platform/dialogs';
import { ErrorLog } from './platform/error-log';
import { Friends } from './platform/friends';
import { vibrate } from './platform/haptics';
import { loadRequiredImage } from './platform/images';
import { Lifecycle, reportPlayable } from './platform/lifecycle';
import { Rooms } from './platform/rooms';
import { Sharing } from './platform/sharing';
import { hostStorage } from './platform/storage';
import { HostWindow } from './platform/window';
import { Profile } from './save/profile';
import { Atlas } from './ui/atlas';
import { Colour } from './ui/colours';
import { Viewport } from './ui/viewport';
import { chooseLanguage, translator } from './ui/words';

/** A still picture is drawn again this often, in case the host has dropped it. */
const HEARTBEAT_MS = 500;

/** Preloads the first sheet, then runs the ticker: step the game, and draw it if it changed. */
export class GameApplication extends WxApplication {
  private readonly window = new HostWindow();
  private readonly profile = new Profile(hostStorage);
  private readonly t = translator(() => chooseLanguage(this.profile.settings.language, this.window.language));
  private readonly dialogs = new Dialogs(this.t);
  private readonly log = new ErrorLog();
  private batch: CulledBatch | undefined;
  private sinceDraw = 0;

  async launch(): Promise<void> {
    const { window, profile, t, dialogs, log } = this;
    try {
      // The first sheet decodes while the renderer starts.
      const loading = loadRequiredImage(SHEET_FILES[0]?.path ?? '', dialogs);
      const lifecycle = new Lifecycle();
      await this.init();
      this.fitWindow();
      this.draw(Colour.paper);
      const firstImage = await loading;
      const firstSheet = new WxSource(firstImage);
      // The GPU takes the sheet while the game is built.
      this.upload(firstSheet);
      const images = [firstImage];
      const speaker = new Speaker();
      const sharing = new Sharing(t, new CardCanvas(images));
      const cards = new CardReader();
      const services = {
        profile,
        sharing,
        about: hostAbout,
        abilities: hostAbilities(),
        rooms: new Rooms(undefined, lifecycle),
        feedback: new Feedback(profile, speaker, vibrate),
        rankings: new Rankings(new Friends(), profile, t),
        msSinceFrame: () => clock.sinceFrame(),
      };
      const link = cards.read(lifecycle.launchOptions);
      const game = new Game(new Atlas(firstSheet), t, this.fitWindow(), services, link);
      const events = new HostEvents(game, { window, lifecycle, dialogs, log, speaker, sharing, cards, graphics: this });
      const sheets = new LateSheets(game, images, [firstSheet], (source) => this.upload(source));
      // A card's first tap must not land on "Loading".
      if (game.router.isLoading) await sheets.takeAll();
      if (DEVELOPMENT) {
        const query = lifecycle.launchOptions?.query;
        // No sheet is taken in flight, so a screen that opens there must have them all first.
        if (Object(query).screen) await sheets.takeAll();
        openAt(game, query);
      }
      if (MARKED) markAsDevelopment(game);
      this.batch = new CulledBatch(game);
      const frame = (): void => this.frame(game, events, sheets, this.ticker.elapsedMS);
      this.ticker.add(() => events.errors.guard(frame));
      this.ticker.addOnce(() => {
        reportPlayable();
        void sheets.load();
      });
      this.ticker.start();
    } catch (error) {
      log.report(error);
      await (error instanceof NoWebGlError ? dialogs.tell('noWebGl') : dialogs.offerRestart('broken'));
    }
  }

  /** Sizes the canvas to the window, and returns how the field sits in it. */
  fitWindow(): Viewport {
    const viewport = new Viewport(this.window.shape);
    this.renderer.resize(viewport.window.width, viewport.window.height, viewport.resolution);
    return viewport;
  }

  private frame(game: Game, events: HostEvents, sheets: LateSheets, ms: number): void {
    this.sinceDraw += ms;
    const wasLost = events.update(ms);
    if (wasLost) sheets.uploadAgain();
    if (!this.isContextLost) sheets.update();
    if (game.update(ms) || wasLost || this.sinceDraw >= HEARTBEAT_MS) this.draw(game.world.clearColour);
  }

  private draw(clearColour: number): void {
    if (this.isContextLost) return;
    this.clearColour = clearColour;
    this.sinceDraw = 0;
    this.render(this.batch);
  }
}
