import { attempt, hostPlatform, isPc, oldSystemInfo } from './host';
import { PACKAGE_URL, percentDecoded, URL } from './url';

const language = (attempt(() => wx.getAppBaseInfo().language) ?? oldSystemInfo().language ?? 'zh_CN').replace('_', '-');
const phone =
  hostPlatform === 'ios' ? '(iPhone; CPU iPhone OS 15_0 like Mac OS X) Mobile' : '(Linux; Android 10) Mobile';
const desktop = hostPlatform === 'mac' ? '(Macintosh; Intel Mac OS X 10_15_7)' : '(Windows NT 10.0; Win64; x64)';

export const navigator = {
  /** Pixi's `isMobile` reads it, and the buttons of @pixi/ui listen for touches only if that says so. */
  userAgent: `Mozilla/5.0 ${isPc ? desktop : phone} MicroMessenger MiniGame`,
  platform: hostPlatform,
  maxTouchPoints: isPc ? 0 : 10,
  language,
  languages: [language],
  onLine: true,
};

/** The page's address has the launch's query, so a link's parameters are read as in a browser. */
export const location = Object.assign(new URL(PACKAGE_URL), {
  reload: (): void => wx.restartMiniProgram({ fail: ({ errMsg }) => console.error(errMsg) }),
});

for (const [name, value] of Object.entries(attempt(() => wx.getLaunchOptionsSync().query) ?? {}))
  location.searchParams.append(name, percentDecoded(String(value)));
