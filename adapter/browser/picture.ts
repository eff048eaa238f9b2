import { HTMLElement } from './element';

export type HostPicture = WechatMinigame.Image | WechatMinigame.Canvas;

/** An image or a canvas. The host's own objects may be sealed, so each is kept inside an element. */
export abstract class Picture extends HTMLElement {
  /** Undefined while there is nothing to draw. */
  abstract get hostPicture(): HostPicture | undefined;
}

/** A program may also draw a `wx` image or canvas of its own, such as the shared canvas. */
export const hostPictureOf = (picture: unknown): HostPicture | undefined =>
  picture instanceof Picture ? picture.hostPicture : (picture as HostPicture);
