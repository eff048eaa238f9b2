import type { Host } from '../host';

const MOST_CHARACTERS_A_KEY = 1024 * 1024;
const LIMIT_IN_KB = 10_240;

export function addStorage(host: Host): void {
  const { wx, memory } = host;
  wx.sync('getStorageSync', (key) => {
    if (wx.has('readFails')) throw new Error('getStorageSync:fail');
    const json = memory.storage[key];
    return json === undefined ? '' : JSON.parse(json);
  });
  wx.sync('setStorageSync', (key, value) => {
    const json = JSON.stringify(value);
    if (wx.has('writeFails') || json.length > MOST_CHARACTERS_A_KEY) throw new Error('setStorageSync:fail');
    memory.storage[key] = json;
    host.remember();
  });
  const remove = (call: string, keys: string[]): void => {
    if (wx.has('writeFails')) throw new Error(`${call}:fail`);
    for (const key of keys) delete memory.storage[key];
    host.remember();
  };
  wx.sync('removeStorageSync', (key) => remove('removeStorageSync', [key]));
  wx.sync('clearStorageSync', () => remove('clearStorageSync', Object.keys(memory.storage)));
  wx.sync('getStorageInfoSync', () => {
    if (wx.has('readFails')) throw new Error('getStorageInfoSync:fail');
    const currentSize = Math.ceil(Object.values(memory.storage).join('').length / 1024);
    return { keys: Object.keys(memory.storage), currentSize, limitSize: LIMIT_IN_KB };
  });
}
