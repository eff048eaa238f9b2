import type { Host } from '../host';

export function addInput(host: Host): void {
  const { wx } = host;
  const isPc = host.launch.device.platform === 'windows';
  const touchEvents = {
    Start: wx.event('onTouchStart'),
    Move: wx.event('onTouchMove'),
    End: wx.event('onTouchEnd'),
    Cancel: wx.event('onTouchCancel'),
  };
  const mouseEvents = {
    Start: wx.event('onMouseDown'),
    Move: wx.event('onMouseMove'),
    End: wx.event('onMouseUp'),
    Cancel: undefined,
  };
  const keyEvents = { Down: wx.event('onKeyDown'), Up: wx.event('onKeyUp') };
  const wheel = wx.event('onWheel');
  const touches = new Map<number, WechatMinigame.Touch>();

  host.on('touch', ({ phase, id, x, y }) => {
    if (host.isHidden) return;
    const touch = { identifier: id, clientX: x, clientY: y, pageX: x, pageY: y, force: 1 };
    // As on some phones, a lifted finger is still listed in the event that reports its lifting.
    touches.set(id, touch);
    if (isPc) mouseEvents[phase]?.({ x, y, timeStamp: host.clock.now() });
    host.isInTap = phase === 'End';
    touchEvents[phase]({ changedTouches: [touch], touches: [...touches.values()], timeStamp: host.clock.now() });
    host.isInTap = false;
    if (phase === 'End' || phase === 'Cancel') touches.delete(id);
  });
  host.on('key', ({ phase, code }) => {
    // We assume the worst: a held key's last repeats follow a minimising, and its release does not.
    if (isPc && !host.isHidden && (!host.isMinimised || phase === 'Down'))
      keyEvents[phase]({ code, key: code === 'Space' ? ' ' : code, timeStamp: host.clock.now() });
  });
  host.on('wheel', ({ x, y, deltaX = 0, deltaY }) => {
    if (isPc && !host.isHidden) wheel({ x, y, deltaX, deltaY, deltaZ: 0, timeStamp: host.clock.now() });
  });
}
