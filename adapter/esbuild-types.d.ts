/** Makes a Pixi 8 program that was written for a browser run as a WeChat mini-game. */
export default function pixiOnWeChat(): import('esbuild').Plugin;
