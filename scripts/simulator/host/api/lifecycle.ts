import { describeError, type Host, note } from '../host';

const PLAIN_RETURN_SCENE = 1001;

export function addLifecycle(host: Host): void {
  const { wx, clock, launch, page } = host;
  const show = wx.event('onShow');
  const hide = wx.event('onHide');
  const windowState = wx.event('onWindowStateChange');
  const memoryWarning = wx.event('onMemoryWarning');
  const error = wx.event('onError');
  wx.event('onUnhandledRejection');
  let { entrance } = launch;
  let onUpdateReady: ((result: { errMsg: string }) => void) | undefined;

  wx.sync('getLaunchOptionsSync', () => launch.entrance);
  // Phones count in microseconds, and from no particular moment.
  const perUnit = launch.device.platform === 'devtools' ? 1 : 1000;
  wx.sync('getPerformance', () => ({ now: () => (123_456 + clock.now()) * perUnit }));
  wx.sync('triggerGC', () => undefined);
  wx.sync('getRealtimeLogManager', () => ({ error: (...args: unknown[]) => note(host.realtimeLog, args.join(' ')) }));
  wx.sync('getUpdateManager', () => ({
    onUpdateReady: (listener) => {
      onUpdateReady = listener;
    },
    applyUpdate: () => {
      host.call('applyUpdate');
      void page.restart();
    },
  }));
  wx.async('restartMiniProgram', () => void page.restart());
  wx.async('exitMiniProgram', () => void page.restart());

  let isReporting = false;
  host.onUncaught = (thrown): void => {
    if (isReporting) return;
    isReporting = true;
    error({ message: describeError(thrown) });
    isReporting = false;
  };
  host.on('hide', () => {
    host.isHidden = true;
    hide();
  });
  host.on('show', (happening) => {
    host.isHidden = false;
    // A plain return repeats the last query.
    entrance = happening.entrance ?? { ...entrance, scene: PLAIN_RETURN_SCENE };
    show(entrance);
  });
  host.on('minimise', () => void windowState({ state: 'minimize' }));
  host.on('unminimise', () => void windowState({ state: 'normalize' }));
  host.on('memoryWarning', () => void memoryWarning({ level: 10 }));
  host.on('updateReady', () => host.guard(() => onUpdateReady?.({ errMsg: '' })));
  host.on('strayError', () => void error({ message: 'A simulated stray error' }));
  host.on('setDate', ({ byMs }) => {
    clock.epoch += byMs;
  });
}
