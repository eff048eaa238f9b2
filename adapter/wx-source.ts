import { ExtensionType, extensions, type GlTexture, ImageSource } from 'pixi.js';

const UPLOADER = 'wx';

/** A `wx` image or canvas as a texture source. Pixi's loaders would test it against DOM classes. */
export class WxSource extends ImageSource {
  override uploadMethodId = UPLOADER;

  constructor(picture: WechatMinigame.Image | WechatMinigame.Canvas) {
    super({ resource: picture as unknown as ImageBitmap });
  }
}

// Pixi's own uploader repeats an upload with texSubImage2D, which may refuse the shared canvas.
extensions.add({
  extension: { type: ExtensionType.TextureUploaderWebGL, name: UPLOADER },
  upload(source: WxSource, texture: GlTexture, gl: WebGLRenderingContext): void {
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, source.resource as ImageBitmap);
    texture.width = source.pixelWidth;
    texture.height = source.pixelHeight;
  },
});
