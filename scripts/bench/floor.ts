// The floor of a launch: with no engine, open WebGL, load the game's first sheet, and draw it once.
// The canvas keeps the size that the host gave it, in points, so the floor fills fewer pixels than the game does.
export {};

const VERTEX = `attribute vec2 corner; varying vec2 uv;
  void main() { uv = corner; gl_Position = vec4(2.0 * corner.x - 1.0, 1.0 - 2.0 * corner.y, 0.0, 1.0); }`;
const FRAGMENT = `precision highp float; uniform sampler2D sheet; varying vec2 uv;
  void main() { gl_FragColor = texture2D(sheet, uv); }`;

const image = wx.createImage();
image.src = 'images/first.png';

const attributes = { alpha: false, antialias: false, depth: false };
const gl: WebGLRenderingContext = wx.createCanvas().getContext('webgl', attributes);

const program = gl.createProgram();
for (const [type, source] of [
  [gl.VERTEX_SHADER, VERTEX],
  [gl.FRAGMENT_SHADER, FRAGMENT],
] as const) {
  const shader = gl.createShader(type) as WebGLShader;
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  gl.attachShader(program, shader);
}
gl.linkProgram(program);
gl.useProgram(program);
gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
gl.bufferData(gl.ARRAY_BUFFER, Float32Array.of(0, 0, 1, 0, 0, 1, 1, 1), gl.STATIC_DRAW);
gl.enableVertexAttribArray(0);
gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);

image.onload = (): void => {
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, image as unknown as TexImageSource);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  for (const side of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.texParameteri(gl.TEXTURE_2D, side, gl.CLAMP_TO_EDGE);
  requestAnimationFrame(() => gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4));
};
