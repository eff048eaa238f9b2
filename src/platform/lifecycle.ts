import type { LaunchOptions } from '../formats/card-reader';
import { ask, attempt } from './calls';

/** WeChat's number for the moment at which a game can be played. */
const PLAYABLE_SCENE = 7;

export interface LifecycleListener {
  /** The game is out of sight, and may never be shown again. */
  left(): void;
  returned(options: LaunchOptions | undefined): void;
  /** A call or an alarm took the sound. Its end may never be reported. */
  interrupted(): void;
  interruptionEnded(): void;
  memoryIsLow(): void;
  updateIsReady(apply: () => void): void;
}

export interface Sight {
  readonly isInSight: boolean;
  /** `watcher` hears of each change, before the listener does. */
  watchSight(watcher: () => void): void;
}

/** Tracks whether the game is visible. It starts at launch, as the player may leave or tap a card during loading. */
export class Lifecycle implements Sight {
  /** The options of the launch, or of the latest return that had a query. */
  launchOptions: LaunchOptions | undefined = attempt(() => wx.getLaunchOptionsSync());
  private isHidden = false;
  private isMinimised = false;
  private listener: LifecycleListener | undefined;
  private readonly sightWatchers: (() => void)[] = [];

  constructor() {
    attempt(() =>
      wx.onHide(() => {
        this.setSight(true, this.isMinimised);
        this.listener?.left();
      }),
    );
    attempt(() =>
      wx.onShow((options) => {
        this.notePresence();
        if (Object.keys(options?.query ?? {}).length > 0) this.launchOptions = options;
        this.listener?.returned(options);
      }),
    );
    // A minimised PC window sends this event, and no `onHide`.
    attempt(() =>
      wx.onWindowStateChange(({ state }) => {
        const wasMinimised = this.isMinimised;
        this.setSight(this.isHidden, state === 'minimize');
        if (this.isMinimised) this.listener?.left();
        else if (wasMinimised && this.isInSight) this.listener?.returned(undefined);
      }),
    );
  }

  get isInSight(): boolean {
    return !this.isHidden && !this.isMinimised;
  }

  /** A press proves that the player is back, even if the host never said so. */
  notePresence(): void {
    this.setSight(false, false);
  }

  watchSight(watcher: () => void): void {
    this.sightWatchers.push(watcher);
  }

  listen(listener: LifecycleListener): void {
    this.listener = listener;
    attempt(() => wx.onAudioInterruptionBegin(() => listener.interrupted()));
    attempt(() => wx.onAudioInterruptionEnd(() => listener.interruptionEnded()));
    attempt(() =>
      wx.onMemoryWarning(() => {
        listener.memoryIsLow();
        attempt(() => wx.triggerGC());
      }),
    );
    attempt(() => {
      const updates = wx.getUpdateManager();
      updates.onUpdateReady(() => listener.updateIsReady(() => attempt(() => updates.applyUpdate())));
    });
  }

  private setSight(isHidden: boolean, isMinimised: boolean): void {
    const wasInSight = this.isInSight;
    this.isHidden = isHidden;
    this.isMinimised = isMinimised;
    if (this.isInSight !== wasInSight) for (const watcher of this.sightWatchers) watcher();
  }
}

/** Reports the start-up time to WeChat's console, which accepts one report a launch. */
export function reportPlayable(): void {
  void ask((callbacks) => wx.reportScene({ sceneId: PLAYABLE_SCENE, ...callbacks }));
}

/** WeChat resets this setting whenever the player leaves, so set it again on return. */
export function keepScreenOn(isWanted: boolean): void {
  void ask((callbacks) => wx.setKeepScreenOn({ keepScreenOn: isWanted, ...callbacks }));
}
