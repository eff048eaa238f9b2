import { attempt } from './host';

interface Store {
  keys(): string[];
  read(key: string): string | null;
  write(key: string, value: string): void;
  remove(key: string): void;
}

/** A browser's `Storage`, whose items can also be used as its properties. */
function createStorage({ keys, read, write, remove }: Store): Storage {
  const methods = {
    get length(): number {
      return keys().length;
    },
    key: (index: number): string | null => keys()[index] ?? null,
    getItem: (key: string): string | null => read(String(key)),
    setItem: (key: string, value: unknown): void => write(String(key), String(value)),
    removeItem: (key: string): void => remove(String(key)),
    clear: (): void => keys().forEach(remove),
  };
  const item = (key: string | symbol): string | undefined =>
    typeof key === 'string' ? (read(key) ?? undefined) : undefined;
  return new Proxy(methods, {
    get: (_, key) => (key in methods ? Reflect.get(methods, key) : item(key)),
    has: (_, key) => key in methods || item(key) !== undefined,
    ownKeys: keys,
    getOwnPropertyDescriptor(_, key): PropertyDescriptor | undefined {
      const value = item(key);
      return value === undefined ? undefined : { value, enumerable: true, configurable: true, writable: true };
    },
    set(_, key, value): boolean {
      methods.setItem(key as string, value);
      return true;
    },
    deleteProperty(_, key): boolean {
      methods.removeItem(key as string);
      return true;
    },
  });
}

const hostKeys = (): string[] => wx.getStorageInfoSync().keys;

export const localStorage = createStorage({
  keys: hostKeys,
  read(key: string): string | null {
    const value: unknown = wx.getStorageSync(key);
    // WeChat gives '' for a missing key too.
    if (value === '' && !attempt(hostKeys)?.includes(key)) return null;
    // A game that used `wx` storage directly may have left an object there.
    return typeof value === 'string' ? value : JSON.stringify(value);
  },
  write: (key, value) => wx.setStorageSync(key, value),
  remove: (key) => wx.removeStorageSync(key),
});

const session = new Map<string, string>();

export const sessionStorage = createStorage({
  keys: () => [...session.keys()],
  read: (key) => session.get(key) ?? null,
  write: (key, value) => void session.set(key, value),
  remove: (key) => void session.delete(key),
});
