import { ask } from './calls';

export function vibrate(type: 'light' | 'medium' | 'heavy'): void {
  void ask((callbacks) => wx.vibrateShort({ type, ...callbacks }));
}
