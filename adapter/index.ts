// The game's only door to Pixi. It is bundled as dist/pixi.js, and what is not exported here does not ship.
import './match-all';

export type { Ticker } from 'pixi.js';
export { AnimatedSprite, Bounds, Container, multiplyColors, Rectangle, Sprite, Texture, TextureSource } from 'pixi.js';
export { clock } from './clock';
export { CulledBatch } from './culled-batch';
export { Gradient } from './gradient';
export { NoWebGlError, WxApplication } from './wx-application';
export { WxSource } from './wx-source';
