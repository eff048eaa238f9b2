import { capsuleOf, type Shape } from '../../devices';
import type { Host } from '../host';

const WRONG_FOR_MS = 700;
const MOST_SYSTEM_INFO_CALLS = 3;

export function addWindow(host: Host): void {
  const { wx, launch, clock } = host;
  let shape: Shape = launch.device;
  let systemInfoCalls = 0;

  function windowInfo(): Partial<WechatMinigame.WindowInfo> {
    const isWrong = wx.has('lateWindow') && clock.time < WRONG_FOR_MS;
    const {
      width,
      height,
      pixelRatio,
      insetTop,
      insetBottom,
      insetSides = 0,
    } = isWrong ? { ...shape, height: shape.height - 120, insetTop: 0 } : shape;
    const excess = wx.has('hugeSafeArea') ? 300 : 0;
    const [right, bottom] = [width - insetSides + excess, height - insetBottom + excess];
    const safeArea = {
      left: insetSides,
      top: insetTop,
      right,
      bottom,
      width: right - insetSides,
      height: bottom - insetTop,
    };
    return {
      pixelRatio,
      windowWidth: width,
      windowHeight: height,
      // A PC's screen is not its window.
      screenWidth: launch.device.platform === 'windows' ? 1920 : width,
      screenHeight: launch.device.platform === 'windows' ? 1080 : height,
      screenTop: 0,
      statusBarHeight: insetTop,
      ...(!wx.has('noSafeArea') && { safeArea }),
    };
  }

  wx.sync('getWindowInfo', windowInfo);
  wx.sync('getAppBaseInfo', () => ({ language: launch.language, version: 'simulated', SDKVersion: 'simulated' }));
  const { name: model, platform } = launch.device;
  const deviceInfo = { model, platform, system: platform };
  wx.sync('getDeviceInfo', () => ({ ...deviceInfo }));
  wx.sync('getSystemInfoSync', () => {
    if (++systemInfoCalls > MOST_SYSTEM_INFO_CALLS)
      host.problem("WeChat's audit flags more than three getSystemInfo calls");
    return { ...windowInfo(), ...deviceInfo, language: launch.language };
  });
  wx.sync('getMenuButtonBoundingClientRect', () => {
    if (wx.has('capsuleThrows')) throw new Error('getMenuButtonBoundingClientRect:fail');
    return wx.has('capsuleZeros') ? { left: 0, top: 0, right: 0, bottom: 0, width: 0, height: 0 } : capsuleOf(shape);
  });
  const resize = wx.event('onWindowResize');
  host.on('resize', (happening) => {
    shape = happening.shape;
    resize({ windowWidth: shape.width, windowHeight: shape.height });
  });
}
