import type { Storage } from '../save/storage';

export const hostStorage: Storage = {
  read: (key: string): unknown => wx.getStorageSync(key),
  write: (key: string, value: unknown): void => wx.setStorageSync(key, value),
};
