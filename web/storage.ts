import type { Calls } from './wx';

/** Other apps may share the origin, as all of one person's GitHub Pages do. */
const PREFIX = 'tap-bird:';

export const storageCalls: Calls = {
  getStorageSync(key) {
    let text = '';
    try {
      text = localStorage.getItem(PREFIX + key) ?? '';
      return JSON.parse(text);
    } catch {
      // Storage that the browser blocks is empty. Text that is not JSON goes to the game, which keeps it aside.
      return text;
    }
  },
  // This throws if storage is blocked or full, as WeChat's does. The game says so, and plays on.
  setStorageSync: (key, value) => localStorage.setItem(PREFIX + key, JSON.stringify(value)),
};
