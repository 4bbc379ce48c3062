// The browser decodes the textures, and the engine makes their mipmaps as it does in the window.

import type {Engine} from './engine';

export function decodePictures(
    bytes: Uint8Array<ArrayBuffer>, lengths: number[]): Promise<ImageBitmap[]> {
  let end = 0;
  return Promise.all(lengths.map(length => {
    const file = new Blob([bytes.subarray(end, end += length)], {type: 'image/webp'});
    return createImageBitmap(file, {premultiplyAlpha: 'none', colorSpaceConversion: 'none'});
  }));
}

/** They are read back through WebGL, since a 2D canvas loses the colours of clear texels. */
export function giveTextures(
    pictures: ImageBitmap[], engine: Engine, gl: WebGL2RenderingContext): void {
  const [texture, framebuffer] = [gl.createTexture(), gl.createFramebuffer()];
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  pictures.forEach((picture, i) => {
    const {width, height} = picture;
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, picture);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    const pixels = engine.heap.bytes(engine.calls.texturePixels(i), 4 * width * height);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  });
  gl.deleteFramebuffer(framebuffer);
  gl.deleteTexture(texture);
}
