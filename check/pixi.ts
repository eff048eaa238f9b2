// The entry of the check's pixi.js: the game's adapter, and the screen that it draws on.
export * from '../adapter';
export { openedScreen } from './screen';
