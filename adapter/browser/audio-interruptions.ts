export interface Interruptible {
  /** The game is hidden, or a call has begun. */
  fallSilent(): void;
  /** Sound can be heard again, but on iOS only through objects that are made from now on. */
  startAfresh(): void;
  /** Whether the system has stopped it without saying so. */
  isStalled(): boolean;
}

const watchers: Interruptible[] = [];
let isHidden = false;
let isInterrupted = false;

export const isSilenced = (): boolean => isHidden || isInterrupted;

function change(hidden: boolean, interrupted: boolean): void {
  if (!isSilenced()) for (const watcher of watchers) watcher.fallSilent();
  isHidden = hidden;
  isInterrupted = interrupted;
  if (!isSilenced()) for (const watcher of watchers) watcher.startAfresh();
}

/** Tells `watcher` of the background and of phone calls, which a browser's program never has to mend. */
export function watchInterruptions(watcher: Interruptible): void {
  if (watchers.push(watcher) > 1) return;
  wx.onHide(() => change(true, isInterrupted));
  wx.onShow(() => isSilenced() && change(false, false));
  wx.onAudioInterruptionBegin?.(() => change(isHidden, true));
  wx.onAudioInterruptionEnd?.(() => change(isHidden, false));
  // The end of a call may never be reported.
  wx.onTouchStart(() => (isSilenced() || watchers.some((each) => each.isStalled())) && change(false, false));
}
