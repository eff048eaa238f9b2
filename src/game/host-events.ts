import type { Speaker } from '../audio/speaker';
import type { CardReader, LaunchOptions } from '../formats/card-reader';
import type { Dialogs } from '../platform/dialogs';
import type { ErrorLog } from '../platform/error-log';
import { listenToInput } from '../platform/input';
import { keepScreenOn, type Lifecycle } from '../platform/lifecycle';
import type { Sharing } from '../platform/sharing';
import type { HostWindow } from '../platform/window';
import type { Viewport } from '../ui/viewport';
import { ContextWatch, type Graphics } from './context-watch';
import { ErrorWatch } from './error-watch';
import type { Game } from './game';
import { SaveWatch } from './save-watch';

/** Sound and rankings start this long after the first screen, so as not to delay it. */
const SETTLE_MS = 150;

export interface Host {
  readonly window: HostWindow;
  readonly lifecycle: Lifecycle;
  readonly dialogs: Dialogs;
  readonly log: ErrorLog;
  readonly speaker: Speaker;
  readonly sharing: Sharing;
  readonly cards: CardReader;
  readonly graphics: Graphics & { fitWindow(): Viewport };
}

/** Passes each of WeChat's events to the part of the game that it concerns. */
export class HostEvents {
  readonly errors: ErrorWatch;
  private readonly context: ContextWatch;
  private readonly saves: SaveWatch;
  private isScreenKeptOn = false;
  private hasBeenOutOfSight = false;
  private applyUpdate: (() => void) | undefined;

  constructor(
    private readonly game: Game,
    private readonly host: Host,
  ) {
    const { window, lifecycle, log, speaker, graphics } = host;
    const { profile, rankings } = game.services;
    this.saves = new SaveWatch(game);
    this.context = new ContextWatch(graphics, game, () => this.offerRestart('graphicsLost'));
    this.errors = new ErrorWatch(log, game, () => this.offerRestart('broken'));

    window.onChange = (): void => this.errors.guard(() => game.resize(graphics.fitWindow()));
    profile.watchSettings(() => {
      speaker.want(profile.settings);
      if (!rankings.isOpen) void rankings.reconnect();
    });
    lifecycle.watchSight(() => {
      this.hasBeenOutOfSight = true;
    });
    log.watch((error) => this.errors.notice(error));
    this.listen();
    speaker.want(profile.settings);
    setTimeout(() => {
      if (lifecycle.isInSight) speaker.wake();
      void rankings.reconnect();
    }, SETTLE_MS);
  }

  /** Polls for the things that WeChat sends no event about. Returns whether the GPU may have lost its textures. */
  update(ms: number): boolean {
    const { screen } = this.game;
    if (!screen.isBusy) {
      this.saves.update(ms);
      this.offerUpdate();
    }
    if (!screen.isInFlight) this.host.speaker.renewAfterCall();
    this.host.speaker.setPlace(this.game.world.light.look.place);
    this.keepScreenOn(screen.isWatched && this.host.lifecycle.isInSight);
    // iOS may drop a texture that is uploaded out of sight.
    const isBackInSight = this.hasBeenOutOfSight && this.host.lifecycle.isInSight;
    if (isBackInSight) this.hasBeenOutOfSight = false;
    return this.context.update(ms) || isBackInSight;
  }

  private listen(): void {
    const { game, errors } = this;
    const { lifecycle, speaker, sharing, cards } = this.host;
    sharing.onShare = (): void => cards.noteShare();
    // Audio is woken after the press is handled, so that it cannot delay a flap.
    const press = (action: () => void): void => {
      cards.notePress();
      errors.guard(action);
      lifecycle.notePresence();
      speaker.wake();
      // A PC sends no hide or show around a share, so the next press is what ends a group share there.
      sharing.endGroupSharing();
    };
    listenToInput({
      touch: (phase, id, point) => {
        const pass = (): void => game.touch(phase, id, point);
        if (phase === 'start') press(pass);
        else errors.guard(pass);
      },
      key: (key) => press(() => game.key(key)),
      wheel: (by) => errors.guard(() => game.wheel(by)),
    });
    lifecycle.listen({
      left: () => errors.guard(() => this.leave()),
      returned: (options) => errors.guard(() => this.comeBack(options)),
      interrupted: () => {
        errors.guard(() => this.leave());
        speaker.noteCall();
      },
      interruptionEnded: () => lifecycle.isInSight && speaker.renew(),
      memoryIsLow: () => errors.guard(() => this.trim()),
      updateIsReady: (apply) => {
        this.applyUpdate = apply;
      },
    });
  }

  private leave(): void {
    this.host.cards.noteLeaving();
    this.game.suspend();
    this.saves.writeNow();
    this.host.speaker.sleep();
    this.keepScreenOn(false);
  }

  private comeBack(options: LaunchOptions | undefined): void {
    const { window, sharing, speaker, cards } = this.host;
    const { rankings, profile } = this.game.services;
    this.hasBeenOutOfSight = true;
    profile.catchUp();
    window.recheck();
    this.context.checkSoon();
    rankings.post({ type: 'reload' });
    this.game.screen.restore?.();
    sharing.endGroupSharing();
    const link = cards.read(options);
    if (link) this.game.receive(link);
    speaker.renew();
    void rankings.reconnect();
  }

  private keepScreenOn(isWanted: boolean): void {
    if (isWanted !== this.isScreenKeptOn) keepScreenOn(isWanted);
    this.isScreenKeptOn = isWanted;
  }

  private trim(): void {
    this.host.sharing.canvas.trim();
    this.game.services.rankings.post({ type: 'trim' });
  }

  private offerUpdate(): void {
    const { applyUpdate } = this;
    if (!applyUpdate) return;
    this.applyUpdate = undefined;
    void this.host.dialogs.confirm('updateReady').then((isWanted) => {
      if (!isWanted) return;
      this.saves.writeNow();
      applyUpdate();
    });
  }

  private offerRestart(reason: 'graphicsLost' | 'broken'): Promise<void> {
    this.saves.writeNow();
    return this.host.dialogs.offerRestart(reason);
  }
}
