/** For a `wx` call that an old client or another platform may lack. Gives undefined if it is absent or throws. */
export function attempt<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

/** The first canvas is the screen, so it is taken before a Text or a library can ask for one. */
export const hostScreen = wx.createCanvas();

let systemInfo: Partial<WechatMinigame.SystemInfo> | undefined;

/** For old clients. It is read once, because WeChat's audit flags a game that keeps asking. */
export function oldSystemInfo(): Partial<WechatMinigame.SystemInfo> {
  systemInfo ??= attempt(() => wx.getSystemInfoSync()) ?? {};
  return systemInfo;
}

export const hostPlatform: string = attempt(() => wx.getDeviceInfo().platform) ?? oldSystemInfo().platform ?? '';
export const isPc = ['windows', 'mac', 'ohos_pc'].includes(hostPlatform);
