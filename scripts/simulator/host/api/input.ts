import type { Finger, TouchPhase } from '../../protocol';
import type { Host } from '../host';

/** What a key types on an American keyboard, with no modifier. */
const keyOf = (code: string): string =>
  code === 'Space' ? ' ' : (/^(?:Key|Digit)(.)$/.exec(code)?.[1]?.toLowerCase() ?? code);

export function addInput(host: Host): void {
  const { wx } = host;
  const isPc = host.launch.device.platform === 'windows';
  const touchEvents = {
    Start: wx.event('onTouchStart'),
    Move: wx.event('onTouchMove'),
    End: wx.event('onTouchEnd'),
    Cancel: wx.event('onTouchCancel'),
  };
  const buttonEvents = { Start: wx.event('onMouseDown'), End: wx.event('onMouseUp') };
  const mouseMove = wx.event('onMouseMove');
  const keyEvents = { Down: wx.event('onKeyDown'), Up: wx.event('onKeyUp') };
  const wheel = wx.event('onWheel');
  const touches = new Map<number, WechatMinigame.Touch>();

  let mouse: { x: number; y: number } | undefined;

  function moveMouse(x: number, y: number): void {
    const from = mouse ?? { x, y };
    mouse = { x, y };
    mouseMove({ x, y, movementX: x - from.x, movementY: y - from.y, timeStamp: host.clock.now() });
  }

  function touch(phase: TouchPhase, fingers: readonly Finger[]): void {
    const changedTouches = fingers.map(({ id, x, y }) => ({
      identifier: id,
      clientX: x,
      clientY: y,
      pageX: x,
      pageY: y,
      force: 1,
    }));
    // As on some phones, a lifted finger is still listed in the event that reports its lifting.
    for (const each of changedTouches) touches.set(each.identifier, each);
    host.isInTap = phase === 'End';
    touchEvents[phase]({ changedTouches, touches: [...touches.values()], timeStamp: host.clock.now() });
    host.isInTap = false;
    if (phase === 'End' || phase === 'Cancel') for (const { id } of fingers) touches.delete(id);
  }

  host.on('touch', ({ phase, id, x, y, button = 0 }) => {
    if (host.isHidden) return;
    if (isPc && phase === 'Move') moveMouse(x, y);
    if (isPc && (phase === 'Start' || phase === 'End')) {
      mouse = { x, y };
      buttonEvents[phase]({ x, y, button, timeStamp: host.clock.now() });
    }
    // We assume that only the left button also arrives as a touch.
    if (button === 0) touch(phase, [{ id, x, y }]);
  });
  host.on('touches', ({ phase, fingers }) => {
    if (!host.isHidden) touch(phase, fingers);
  });
  host.on('hover', ({ x, y }) => {
    if (isPc && !host.isHidden) moveMouse(x, y);
  });
  host.on('key', ({ phase, code }) => {
    // We assume the worst: a held key's last repeats follow a minimising, and its release does not.
    if (isPc && !host.isHidden && (!host.isMinimised || phase === 'Down'))
      keyEvents[phase]({ code, key: keyOf(code), timeStamp: host.clock.now() });
  });
  host.on('wheel', ({ x, y, deltaX = 0, deltaY }) => {
    if (isPc && !host.isHidden) wheel({ x, y, deltaX, deltaY, deltaZ: 0, timeStamp: host.clock.now() });
  });
}
