import { HTMLElement } from './element';
import { unsupported } from './unsupported';

export const noVideo = (): never => {
  throw unsupported('A video texture', 'Use an AnimatedSprite, or play the video over the game with wx.createVideo.');
};

/** Pixi makes one to ask which formats can be played. */
export class HTMLVideoElement extends HTMLElement {
  constructor() {
    super('video');
    Object.defineProperty(this, 'src', { set: noVideo });
    Object.assign(this, { load: noVideo, play: noVideo, append: noVideo });
  }

  canPlayType(): string {
    return '';
  }
}
