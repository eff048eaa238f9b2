import { ask } from './calls';

export function vibrate(type: 'light' | 'heavy'): void {
  void ask((callbacks) => wx.vibrateShort({ type, ...callbacks }));
}
