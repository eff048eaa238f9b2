import { Event, windowEvents } from './events';
import { attempt, oldSystemInfo } from './host';

/** Android can report a wrong window for a moment, and send no event when it is right. */
const RECHECK_MS = [300, 1000, 3000];

export let innerWidth = 0;
export let innerHeight = 0;
export let devicePixelRatio = 1;

/** The size in the last resize event, for old clients, where the window is read only once. */
let resized: Partial<WechatMinigame.WindowInfo> = {};

function readWindow(): void {
  const reported = attempt(() => wx.getWindowInfo()) ?? { ...oldSystemInfo(), ...resized };
  const { windowWidth = 0, windowHeight = 0, pixelRatio = 1 } = reported;
  if (windowWidth === innerWidth && windowHeight === innerHeight && pixelRatio === devicePixelRatio) return;
  [innerWidth, innerHeight, devicePixelRatio] = [windowWidth, windowHeight, pixelRatio];
  windowEvents.dispatchEvent(new Event('resize'));
}

function readWindowUntilSure(): void {
  readWindow();
  for (const ms of RECHECK_MS) setTimeout(readWindow, ms);
}

readWindowUntilSure();
attempt(() => wx.onShow(readWindow));
attempt(() =>
  wx.onWindowResize(({ windowWidth, windowHeight }) => {
    resized = { windowWidth, windowHeight };
    readWindowUntilSure();
  }),
);
