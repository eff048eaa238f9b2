const PREFIX = 'Pixi on WeChat:';
const warned = new Set<string>();

/** For a picture or a sound that will differ from a browser's, though the game can go on. */
export function warnOnce(text: string): void {
  if (!warned.has(text)) console.warn(`${PREFIX} ${text}`);
  warned.add(text);
}

export const unsupported = (what: string, advice: string): Error =>
  new Error(`${PREFIX} ${what} cannot work in a mini-game. ${advice}`);

/** Gives an error to the console and to `wx.onError`, without stopping the caller. */
export function reportError(error: unknown): void {
  setTimeout(() => {
    throw error;
  }, 0);
}
