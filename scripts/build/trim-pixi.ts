// The one place where Pixi is made smaller. It only ever leaves things out: the game also runs on Pixi as it comes.
// docs/performance.md says what to do when an upgrade breaks it.
import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import { UserError } from '../lib/cli.mjs';

/** Turns a module's source into a smaller one. It throws if the source is not as expected. */
export type Trim = (source: string) => string;

function replaced(source: string, pattern: RegExp | string, replacement: string): string {
  const result = source.replace(pattern, replacement);
  if (result === source) throw new Error(`nothing matches ${pattern}`);
  return result;
}

/** Takes names out of the module's lists, such as the renderer's systems. esbuild then drops their imports. */
const unlist =
  (...names: string[]): Trim =>
  (source) =>
    names.reduce(
      (rest, name) => replaced(rest, new RegExp(`(?<!import \\{[^}]*)\\b${name}\\b(,|(?=\\s*[\\])]))`), ''),
      source,
    );

/** Deletes statements. */
const cut =
  (...statements: (RegExp | string)[]): Trim =>
  (source) =>
    statements.reduce<string>((rest, statement) => replaced(rest, statement, ''), source);

/** Swaps the module for one in which `name` is `value`, and every other export is undefined. */
const stub =
  (name: string, value = 'undefined'): Trim =>
  (source) => {
    const exported = /^export \{ (.*) \};$/m.exec(source)?.[1]?.split(', ') ?? [];
    if (!exported.includes(name)) throw new Error(`it does not export ${name}`);
    return exported.map((each) => `export const ${each} = ${each === name ? value : 'undefined'};`).join('\n');
  };

/** Patterns for methods of a module's class. */
const methods = (...names: string[]): RegExp[] =>
  names.map((name) => new RegExp(`^  ${name}\\(.*\\{\\n[\\s\\S]*?^  \\}\\n`, 'm'));

/** Keeps the two 8-bit formats of a table of some ninety. */
const onlyRgba = (name: string, constant: string): Trim =>
  stub(name, `(gl) => ({ rgba8unorm: gl.${constant}, bgra8unorm: gl.${constant} })`);

const GL = 'rendering/renderers/gl';
const SHARED = 'rendering/renderers/shared';

/** By path below pixi.js/lib. */
const TRIMS: Record<string, Trim> = {
  // The browser's and workers' environments, finding a renderer, and loading textures by name.
  'index.mjs': cut(
    'extensions.add(browserExt, webworkerExt);',
    "import './rendering/init.mjs';",
    "import './spritesheet/init.mjs';",
  ),
  'app/Application.mjs': cut("import './init.mjs';"),
  'environment-browser/BrowserAdapter.mjs': stub('BrowserAdapter'),
  'rendering/renderers/autoDetectRenderer.mjs': stub('autoDetectRenderer'),
  [`${SHARED}/texture/utils/textureFrom.mjs`]: cut(
    /^(extensions\.handleByList|Texture\.from =|TextureSource\.from =).*$/gm,
  ),

  // Systems and pipes for anything but a batch of sprites.
  [`${GL}/WebGLRenderer.mjs`]: unlist(
    'GlUboSystem',
    'GlBackBufferSystem',
    'GlStencilSystem',
    'GlColorMaskSystem',
    'GlMeshAdaptor',
    'GlGraphicsAdaptor',
  ),
  [`${SHARED}/system/SharedSystems.mjs`]: unlist(
    'HelloSystem',
    'TextureGCSystem',
    'GenerateTextureSystem',
    'ExtractSystem',
    'RendererInitHook',
    'RenderableGCSystem',
    'RenderGroupPipe',
    'AlphaMaskPipe',
    'StencilMaskPipe',
    'CustomRenderPipe',
  ),

  // Drawing into textures.
  [`${GL}/renderTarget/GlRenderTargetAdaptor.mjs`]: cut(
    /renderTarget\.colorAttachments\.forEach\(\(attachment\) => \{[\s\S]*?\}\);/,
    ...methods(
      'copyToTexture',
      'copyDepthTexture',
      '_initColor',
      '_initDepth',
      '_initStencil',
      '_resizeColor',
      '_resizeStencil',
      '_attachDepthStencilTexture',
      '_attachMsaaDepthStencil',
    ),
  ),
  [`${SHARED}/texture/TexturePool.mjs`]: stub('TexturePool', '{ setScreenSize() {} }'),
  [`${SHARED}/texture/CanvasPool.mjs`]: stub('CanvasPool', '{ setScreenSize() {} }'),

  // Textures other than RGBA through the adapter's own uploader.
  [`${GL}/texture/GlTextureSystem.mjs`]: cut(/^ +(image|buffer|video|compressed|cube): .*$/gm),
  [`${GL}/texture/utils/mapFormatToGlInternalFormat.mjs`]: onlyRgba('mapFormatToGlInternalFormat', 'RGBA'),
  [`${GL}/texture/utils/mapFormatToGlFormat.mjs`]: onlyRgba('mapFormatToGlFormat', 'RGBA'),
  [`${GL}/texture/utils/mapFormatToGlType.mjs`]: onlyRgba('mapFormatToGlType', 'UNSIGNED_BYTE'),

  // WebGPU's shaders.
  'rendering/batcher/shared/DefaultShader.mjs': cut(/const gpuProgram = [\s\S]*?\}\);/, 'gpuProgram,'),
  'rendering/renderers/gpu/shader/GpuProgram.mjs': stub('GpuProgram'),

  // Code generation, which WeChat bans, and those of its stand-ins that serve what is gone.
  [`${GL}/shader/utils/generateUniformsSync.mjs`]: stub('generateUniformsSync'),
  [`${GL}/shader/GenerateShaderSyncCode.mjs`]: stub('generateShaderSyncCode'),
  'utils/browser/unsafeEvalSupported.mjs': stub('unsafeEvalSupported'),
  'unsafe-eval/init.mjs': cut(
    ...['UboSystem', 'GlUboSystem', 'GpuUboSystem', 'ParticleBuffer'].map(
      (name) => new RegExp(`Object\\.assign\\(${name}\\.prototype[\\s\\S]*?\\}\\);`),
    ),
  ),

  // Garbage in every frame: the bookkeeping of a collector that is off, and a default that is never used.
  [`${SHARED}/GCSystem.mjs`]: cut(...methods('prerender', 'run', 'runOnHash', 'runOnResource')),
  [`${SHARED}/renderTarget/GlobalUniformSystem.mjs`]: cut('worldTransformMatrix: new Matrix(),'),

  // Colours as text. The game's are numbers.
  'color/Color.mjs': cut(/^import .* from 'colord.*$/gm, 'extend([namesPlugin]);'),
};

export function trimPixi(trims: Record<string, Trim> = TRIMS): Plugin {
  return {
    name: 'trim-pixi',
    setup(build): void {
      const unmet = new Set(Object.keys(trims));
      build.onLoad({ filter: /pixi\.js[\\/]lib[\\/].*\.mjs$/ }, ({ path }) => {
        const name = path.replaceAll('\\', '/').split('pixi.js/lib/').at(-1) as string;
        const trim = trims[name];
        if (!trim) return undefined;
        unmet.delete(name);
        try {
          return { contents: trim(readFileSync(path, 'utf8')) };
        } catch (error) {
          throw new UserError(
            `Pixi's ${name} has changed: ${(error as Error).message}. Mend scripts/build/trim-pixi.ts.`,
          );
        }
      });
      build.onEnd(({ errors }) => {
        if (errors.length > 0 || unmet.size === 0) return undefined;
        return { errors: [{ text: `Pixi no longer has ${[...unmet].join(', ')}. Mend scripts/build/trim-pixi.ts.` }] };
      });
    },
  };
}
