import { overrideGl } from '../../gl-facade';
import { page } from '../page';
import { type HostPicture, hostPictureOf, Picture } from '../picture';
import { warnOnce } from '../unsupported';

/** A small picture is stretched to up to four times the next power of two, which keeps it as sharp as it was. */
const OVERSAMPLING = { factor: 4, largestSide: 1024 };

interface Texture {
  readonly handle: WebGLTexture;
  width: number;
  height: number;
  /** Sends the picture that fills the texture again. Undefined for one that is drawn into, or made from bytes. */
  refill?: (() => void) | undefined;
  isStretched: boolean;
  isSmooth: boolean;
  hasMipmaps: boolean;
}

const isPowerOfTwo = (size: number): boolean => (size & (size - 1)) === 0;

function stretchedSize(size: number): number {
  const next = 2 ** Math.ceil(Math.log2(size));
  return next === size ? size : Math.max(next, Math.min(OVERSAMPLING.factor * next, OVERSAMPLING.largestSide));
}

function copyOf(picture: HostPicture, width: number, height: number, isSmooth = true): WechatMinigame.Canvas {
  const canvas = Object.assign(wx.createCanvas(), { width, height });
  Object.assign(canvas.getContext('2d'), { imageSmoothingEnabled: isSmooth }).drawImage(picture, 0, 0, width, height);
  return canvas;
}

/**
 * Uploads our images and canvases. WebGL 1 repeats and mipmaps only a texture whose sides are powers of two, so a
 * picture of another size is stretched to one when Pixi asks for either. iOS may drop an upload that is made out of
 * sight, so each of those is made again on return.
 */
export function withTextures(gl: WebGLRenderingContext): WebGLRenderingContext {
  const textures = new WeakMap<WebGLTexture, Texture>();
  const bound: (Texture | undefined)[] = [];
  const unseenUploads = new Map<Texture, () => void>();
  const pixelStore = new Map<number, number | boolean>([
    [gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false],
    [gl.UNPACK_FLIP_Y_WEBGL, false],
  ]);
  let unit = 0;

  const boundTo = (target: unknown): Texture | undefined => (target === gl.TEXTURE_2D ? bound[unit] : undefined);

  /** Returns a way to do `upload` at a later time, with the texture and the settings that it has now. */
  function repeatable(texture: Texture, upload: () => void): () => void {
    const settings = [...pixelStore];
    return (): void => {
      gl.bindTexture(gl.TEXTURE_2D, texture.handle);
      for (const [name, value] of settings) gl.pixelStorei(name, value);
      upload();
      if (texture.hasMipmaps) gl.generateMipmap(gl.TEXTURE_2D);
      for (const [name, value] of pixelStore) gl.pixelStorei(name, value);
      gl.bindTexture(gl.TEXTURE_2D, bound[unit]?.handle ?? null);
    };
  }

  function fill(texture: Texture, picture: HostPicture, format: number, type: number): void {
    const { width, height } = picture;
    const upload = (): void => {
      const { isStretched, isSmooth } = texture;
      const source = isStretched ? copyOf(picture, stretchedSize(width), stretchedSize(height), isSmooth) : picture;
      gl.texImage2D(gl.TEXTURE_2D, 0, format, format, type, source as unknown as TexImageSource);
    };
    Object.assign(texture, { width, height, refill: repeatable(texture, upload) });
    upload();
  }

  function upload(call: 'texImage2D' | 'texSubImage2D', args: unknown[]): void {
    const [target, level, x, y] = args as number[];
    const [format, type, source] = args.slice(-3) as [number, number, unknown];
    const texture = level === 0 ? boundTo(target) : undefined;
    const isAllocation = call === 'texImage2D';
    if (texture && isAllocation) unseenUploads.delete(texture);
    if (!source || ArrayBuffer.isView(source)) {
      if (texture && isAllocation) Object.assign(texture, { width: args[3], height: args[4], refill: undefined });
      Reflect.apply(gl[call], gl, args);
      return;
    }
    const picture = hostPictureOf(source);
    if (!picture) return;
    const { width, height } = picture;
    const coversAll = isAllocation || (x === 0 && y === 0 && width === texture?.width && height === texture.height);
    // A `wx` canvas of the program's own may be the shared one, which `texSubImage2D` can refuse.
    const isWhole = texture && coversAll && (isAllocation || texture.isStretched || !(source instanceof Picture));
    const send = (pixels: HostPicture): void =>
      isWhole ? fill(texture, pixels, format, type) : Reflect.apply(gl[call], gl, [...args.slice(0, -1), pixels]);
    send(picture);
    if (!texture || !page.hidden) return;
    // Pixi draws each Text on a canvas that it then reuses, so a canvas is copied.
    const kept = 'getContext' in picture ? copyOf(picture, width, height) : picture;
    const sendKept = coversAll ? () => fill(texture, kept, format, type) : () => send(kept);
    unseenUploads.set(texture, repeatable(texture, sendKept));
  }

  /** Returns whether the texture's sides are now powers of two. */
  function stretch(texture: Texture): boolean {
    if (isPowerOfTwo(texture.width) && isPowerOfTwo(texture.height)) return true;
    if (!texture.refill) return false;
    const wasStretched = texture.isStretched;
    texture.isStretched = true;
    if (!wasStretched) texture.refill();
    return true;
  }

  page.addEventListener('visibilitychange', () => {
    if (page.hidden) return;
    // A texture of a context that has been lost is no longer one.
    for (const [{ handle }, repeat] of unseenUploads) if (gl.isTexture(handle)) repeat();
    unseenUploads.clear();
  });

  return overrideGl(gl, {
    texImage2D: (...args: unknown[]): void => upload('texImage2D', args),
    texSubImage2D: (...args: unknown[]): void => upload('texSubImage2D', args),
    activeTexture(name: number): void {
      unit = name - gl.TEXTURE0;
      gl.activeTexture(name);
    },
    bindTexture(target: number, handle: WebGLTexture | null): void {
      if (handle && !textures.has(handle))
        textures.set(handle, { handle, width: 1, height: 1, isStretched: false, isSmooth: true, hasMipmaps: false });
      if (target === gl.TEXTURE_2D) bound[unit] = handle ? textures.get(handle) : undefined;
      gl.bindTexture(target, handle);
    },
    deleteTexture(handle: WebGLTexture | null): void {
      for (const [index, texture] of bound.entries()) if (texture?.handle === handle) bound[index] = undefined;
      gl.deleteTexture(handle);
    },
    pixelStorei(name: number, value: number | boolean): void {
      if (pixelStore.has(name)) pixelStore.set(name, value);
      gl.pixelStorei(name, value);
    },
    texParameteri(target: number, name: number, value: number): void {
      const texture = boundTo(target);
      const repeats = (name === gl.TEXTURE_WRAP_S || name === gl.TEXTURE_WRAP_T) && value !== gl.CLAMP_TO_EDGE;
      const isRefused = texture && repeats && !stretch(texture);
      if (isRefused) warnOnce('A render texture or a buffer repeats only if its sides are powers of two.');
      if (texture && name === gl.TEXTURE_MAG_FILTER && texture.isSmooth !== (value === gl.LINEAR)) {
        texture.isSmooth = value === gl.LINEAR;
        if (texture.isStretched) texture.refill?.();
      }
      gl.texParameteri(target, name, isRefused ? gl.CLAMP_TO_EDGE : value);
    },
    generateMipmap(target: number): void {
      const texture = boundTo(target);
      if (texture) texture.hasMipmaps = stretch(texture);
      gl.generateMipmap(target);
    },
  });
}
