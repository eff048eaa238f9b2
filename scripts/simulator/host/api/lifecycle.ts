import { describeError, type Host, note } from '../host';

const USUAL_FPS = 60;

export function addLifecycle(host: Host): void {
  const { wx, clock, launch, page } = host;
  const show = wx.event('onShow');
  const hide = wx.event('onHide');
  const windowState = wx.event('onWindowStateChange');
  const memoryWarning = wx.event('onMemoryWarning');
  const error = wx.event('onError');
  wx.event('onUnhandledRejection');
  let { entrance } = launch;
  let returns = 0;
  let onUpdateReady: ((result: { errMsg: string }) => void) | undefined;

  wx.sync('getLaunchOptionsSync', () => launch.entrance);
  // Phones count in microseconds, and from no particular moment.
  const perUnit = wx.has('nanosecondTimer') ? 1e6 : launch.device.platform === 'devtools' ? 1 : 1000;
  wx.sync('getPerformance', () => ({ now: () => (123_456 + clock.now()) * perUnit }));
  let frames = 0;
  clock.frameGates.push(() => !wx.has('unevenFrames') || ++frames % 4 !== 0);
  let preferredFps = USUAL_FPS;
  let owed = 0;
  wx.sync('setPreferredFramesPerSecond', (fps) => {
    if (fps >= 1 && fps <= USUAL_FPS) preferredFps = fps;
    else host.problem(`wx.setPreferredFramesPerSecond takes 1 to ${USUAL_FPS}, not ${fps}`);
  });
  clock.frameGates.push(() => {
    owed = (owed % USUAL_FPS) + preferredFps;
    return owed >= USUAL_FPS;
  });
  if (wx.has('wrongImul')) Math.imul = (a: number, b: number): number => (a * b) | 0;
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
  wx.async('setKeepScreenOn', ({ keepScreenOn }) => {
    host.counts.wakeLocks = Number(keepScreenOn);
    return undefined;
  });
  const reportedScenes = new Set<number>();
  wx.async('reportScene', ({ sceneId }) => {
    if (reportedScenes.has(sceneId)) throw new Error(`report sceneId:${sceneId} repeatedly`);
    reportedScenes.add(sceneId);
    host.call(`scene ${sceneId}`);
    return undefined;
  });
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
    // The setting lapses when the player leaves.
    host.counts.wakeLocks = 0;
    hide();
  });
  host.on('show', (happening) => {
    host.isHidden = false;
    // A plain return has no query. It keeps the scene, and a share ticket, with a new value each time.
    const shareTicket = entrance.shareTicket && `simulated-ticket-${++returns}`;
    const repeatsLaunch = host.hasJustShared && wx.has('queryRepeats');
    host.hasJustShared = false;
    entrance =
      happening.entrance ?? (repeatsLaunch ? launch.entrance : { scene: entrance.scene, query: {}, shareTicket });
    show(entrance);
  });
  host.on('minimise', () => {
    host.isMinimised = true;
    windowState({ state: 'minimize' });
  });
  host.on('unminimise', () => {
    host.isMinimised = false;
    windowState({ state: 'normalize' });
  });
  host.on('maximise', () => void windowState({ state: 'maximize' }));
  host.on('memoryWarning', () => void memoryWarning({ level: 10 }));
  host.on('updateReady', () => host.guard(() => onUpdateReady?.({ errMsg: '' })));
  host.on('strayError', () => void error({ message: 'A simulated stray error' }));
  host.on('setDate', ({ byMs }) => {
    clock.epoch += byMs;
  });
}
