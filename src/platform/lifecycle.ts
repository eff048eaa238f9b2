import { attempt } from './calls';

/** How the game was opened. Nothing in it can be trusted. */
export interface Entrance {
  readonly query?: unknown;
  readonly shareTicket?: unknown;
  readonly scene?: unknown;
}

export interface LifecycleListener {
  /** The game is out of sight, and may never be shown again. */
  left(): void;
  returned(entrance: Entrance | undefined): void;
  /** A call or an alarm took the sound. Its end may never be reported. */
  interrupted(): void;
  interruptionEnded(): void;
  memoryIsLow(): void;
  updateIsReady(apply: () => void): void;
}

/** Returns a way to get the latest entrance: a card may be tapped while the game is still loading. */
export function watchEntrance(): () => Entrance | undefined {
  let latest: Entrance | undefined = attempt(() => wx.getLaunchOptionsSync());
  attempt(() =>
    wx.onShow((entrance) => {
      if (Object.keys(entrance?.query ?? {}).length > 0) latest = entrance;
    }),
  );
  return () => latest;
}

export function listenToLifecycle(listener: LifecycleListener): void {
  attempt(() => wx.onHide(() => listener.left()));
  attempt(() => wx.onShow((entrance) => listener.returned(entrance)));
  // A PC sends this, and no hide, when its window is minimised.
  attempt(() =>
    wx.onWindowStateChange(({ state }) => (state === 'minimize' ? listener.left() : listener.returned(undefined))),
  );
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
