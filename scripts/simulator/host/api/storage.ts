import type { Host } from '../host';

const MOST_CHARACTERS_A_KEY = 1024 * 1024;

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
}
