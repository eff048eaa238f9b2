// The window's shape, its language, and its comings and goings.
import type { Calls } from './wx';

/** WeChat's scene numbers for a launch from a card, and from the list of games. */
const [FROM_A_CARD, FROM_THE_LIST] = [1007, 1001];

/** As WeChat gives a query: strings, not decoded. */
function launchOptions(): { scene: number; query: Record<string, string> } {
  const pairs = [...location.search.slice(1).matchAll(/([^&=]+)=?([^&]*)/g)].map(([, key, value]) => [key, value]);
  return { scene: pairs.length > 0 ? FROM_A_CARD : FROM_THE_LIST, query: Object.fromEntries(pairs) };
}

/** `safeArea` is an element that the styles keep clear of the notch and the home bar. */
export function windowCalls(screen: HTMLCanvasElement, safeArea: HTMLElement): Calls {
  const size = (): { windowWidth: number; windowHeight: number } => ({
    windowWidth: screen.clientWidth,
    windowHeight: screen.clientHeight,
  });
  // Older versions of Safari send only `pagehide` when a tab closes.
  const watchSight = (isWanted: boolean, listener: () => void): void => {
    let wasInSight = !document.hidden;
    const note = (isInSight: boolean): void => {
      if (isInSight !== wasInSight && isInSight === isWanted) listener();
      wasInSight = isInSight;
    };
    document.addEventListener('visibilitychange', () => note(!document.hidden));
    addEventListener('pageshow', () => note(!document.hidden));
    addEventListener('pagehide', () => note(false));
  };

  return {
    getWindowInfo: () => ({ ...size(), pixelRatio: devicePixelRatio, safeArea: safeArea.getBoundingClientRect() }),
    // There is no capsule. A game that is told of none assumes the usual one, so this is a speck in the corner.
    getMenuButtonBoundingClientRect: () => ({
      left: screen.clientWidth - 1,
      right: screen.clientWidth,
      top: 0,
      bottom: 1,
    }),
    onWindowResize: (listener) => {
      const observer = new ResizeObserver(() => listener(size()));
      for (const element of [screen, safeArea]) observer.observe(element);
    },
    getAppBaseInfo: () => ({ language: navigator.language.replaceAll('-', '_') }),
    getPerformance: () => performance,
    getLaunchOptionsSync: launchOptions,
    onHide: (listener) => watchSight(false, listener as () => void),
    // A link always loads the page afresh, so a return has no query.
    onShow: (listener) =>
      watchSight(true, () => listener({ scene: FROM_THE_LIST, query: {} } as WechatMinigame.OnShowListenerResult)),
    restartMiniProgram: () => location.replace(location.pathname),
  };
}
