import type { Box } from '../rules/field';
import type { WindowShape } from '../ui/viewport';
import { attempt } from './calls';

type Reported = Partial<WechatMinigame.WindowInfo> & { language?: string };

/** No real notch, home bar or capsule takes more of a side than this. */
const LARGEST_INSET = 0.2;
/** Android can report a wrong window for a moment, and send no event when it is right. */
const RECHECK_MS = [300, 1000, 3000];
/** WeChat's audit flags a game that calls the deprecated `getSystemInfoSync` more often than this. */
const MOST_SYSTEM_INFO_CALLS = 3;

const positive = (value: number | undefined, fallback: number): number => (value && value > 0 ? value : fallback);

function safeBox({ safeArea, screenTop, statusBarHeight }: Reported, width: number, height: number): Box {
  const inset = (size: number, side: number): number => (size > 0 && size <= side * LARGEST_INSET ? size : 0);
  if (!safeArea || !(safeArea.bottom > safeArea.top && safeArea.right > safeArea.left)) {
    // A phone this tall has a notch and a home bar.
    const isTall = height > 2 * width;
    const top = inset(statusBarHeight ?? 0, height) || (isTall ? 48 : 20);
    return { left: 0, top, right: width, bottom: height - (isTall ? 34 : 0) };
  }
  // The safe area is measured from the top of the screen, which may be above the window's.
  const above = positive(screenTop, 0);
  return {
    left: inset(safeArea.left, width),
    top: inset(safeArea.top - above, height),
    right: width - inset(width - safeArea.right, width),
    bottom: height - inset(height + above - safeArea.bottom, height),
  };
}

export function saneShape(reported: Reported, capsule: Box | undefined): WindowShape {
  const width = positive(reported.windowWidth, positive(reported.screenWidth, 375));
  const height = positive(reported.windowHeight, positive(reported.screenHeight, 667));
  const safe = safeBox(reported, width, height);
  const usual = { left: width - 102, top: safe.top + 4, right: width - 7, bottom: safe.top + 40 };
  const isCredible =
    capsule &&
    capsule.left > width / 2 &&
    capsule.right <= width &&
    capsule.top >= 0 &&
    capsule.bottom > capsule.top &&
    capsule.bottom < height / 4;
  const { left, top, right, bottom } = isCredible ? capsule : usual;
  return { width, height, pixelRatio: positive(reported.pixelRatio, 2), safe, capsule: { left, top, right, bottom } };
}

/** Keeps the window's shape, and knows the client's language. */
export class HostWindow {
  shape: WindowShape;
  readonly language: string;
  onChange: () => void = () => undefined;
  private systemInfo: Reported = {};
  private systemInfoCalls = 0;
  /** The size in the last resize event, for old clients, where `getSystemInfoSync` cannot be called at every resize. */
  private resized: Reported = {};
  private timers: number[] = [];

  constructor() {
    this.shape = this.read();
    const language =
      attempt(() => wx.getAppBaseInfo().language) ?? this.systemInfo.language ?? this.readSystemInfo().language;
    this.language = typeof language === 'string' ? language : '';
    attempt(() =>
      wx.onWindowResize(({ windowWidth, windowHeight }) => {
        this.resized = { windowWidth, windowHeight };
        this.recheck();
      }),
    );
    this.recheckLater();
  }

  recheck(): void {
    this.update();
    this.recheckLater();
  }

  private recheckLater(): void {
    for (const timer of this.timers) clearTimeout(timer);
    this.timers = RECHECK_MS.map((ms) => setTimeout(() => this.update(), ms));
  }

  private update(): void {
    const shape = this.read();
    if (JSON.stringify(shape) === JSON.stringify(this.shape)) return;
    this.shape = shape;
    this.onChange();
  }

  private read(): WindowShape {
    const reported = attempt(() => wx.getWindowInfo()) ?? { ...this.readSystemInfo(), ...this.resized };
    const capsule = attempt(() => wx.getMenuButtonBoundingClientRect());
    return saneShape(reported, capsule);
  }

  private readSystemInfo(): Reported {
    if (this.systemInfoCalls++ < MOST_SYSTEM_INFO_CALLS) {
      this.systemInfo = attempt(() => wx.getSystemInfoSync()) ?? this.systemInfo;
    }
    return this.systemInfo;
  }
}
