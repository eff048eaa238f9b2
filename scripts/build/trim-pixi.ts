// All that makes Pixi smaller is here. It only ever leaves things out: the game also runs on Pixi as it comes.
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

/** Patterns for `if` statements with no `else`, by how their conditions begin. */
const branches = (...conditions: string[]): RegExp[] =>
  conditions.map((condition) => {
    const start = condition.replace(/[.()|]/g, '\\$&');
    return new RegExp(`^( +)if \\(${start}.*\\{\\n(\\1 .*\\n)*\\1\\}\\n`, 'm');
  });

/** A pattern for entries of a table of functions. */
const entries = (name: string): RegExp => new RegExp(`^  (${name})\\(.*\\{\\n[\\s\\S]*?^  \\},?\\n`, 'gm');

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

  // A trial shader, which asks whether the GPU can choose between four textures.
  'rendering/batcher/gl/utils/checkMaxIfStatementsInShader.mjs': stub('checkMaxIfStatementsInShader', '(most) => most'),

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
      '_getDepthStencilAttachmentPoint',
      '_setDrawBuffers',
      '_getDrawBuffers',
      '_clearEachAttachment',
    ),
    ...branches('layer !== 0 &&', 'mipLevel > 0', '!renderTarget.isRoot &&', 'gpuRenderTarget.framebuffer)'),
    ...branches('colorCount > 1 && gpu', 'colorCount > 1 && active'),
    /(?<=^ {2}finishRenderPass\(.*\n)( {4}.*\n)+/m,
    /(?<=^ {2}setFragmentOutputs\(.*\n)( {4}.*\n)+/m,
    /^ +const eachAlone = [\s\S]*?\} else /m,
  ),
  [`${SHARED}/renderTarget/RenderTargetSystem.mjs`]: cut(
    /this\._renderTargetStack\.push\(\{[\s\S]*?\}\);/,
    ...methods('pop', 'getBindState', 'copyToTexture', 'copyDepthTexture', 'ensureDepthStencil'),
  ),
  'scene/container/RenderGroupSystem.mjs': cut(
    /^ {4}if \(renderGroup\.isCachedAsTexture\) \{\n +if \(renderGroup\.tex[\s\S]*?^ {4}\}\n/m,
  ),
  [`${SHARED}/texture/TexturePool.mjs`]: stub('TexturePool', '{ setScreenSize() {} }'),
  [`${SHARED}/texture/CanvasPool.mjs`]: stub('CanvasPool', '{ setScreenSize() {} }'),

  // Textures other than RGBA through the adapter's own uploader.
  [`${GL}/texture/GlTextureSystem.mjs`]: cut(
    /^ +(image|buffer|video|compressed|cube): .*$/gm,
    ...methods('_initEmptyTexture3D', '_initEmptyTextureCube', 'getMsaaRenderBuffer', 'generateCanvas', 'getPixels'),
  ),
  [`${GL}/context/GlContextSystem.mjs`]: cut(
    /^ +(s3tc|s3tc_sRGB|etc1?|pvrtc|atc|astc|bptc|rgtc): gl\.getExtension.*$/gm,
  ),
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

  // Uniforms of types that the sprites' shader lacks, and the text from which their code would be generated.
  'unsafe-eval/uniforms/uniformSyncFunctions.mjs': cut(
    entries('"vec\\d<(i32|u32|bool)>"|u32|bool|"mat[24]x[24]<f32>"'),
  ),
  [`${SHARED}/shader/utils/uniformParsers.mjs`]: cut(/^ {4}(ubo|uniform): `[^`]*`,?$/gm),

  // Blend modes that need a filter.
  [`${SHARED}/blendModes/BlendModePipe.mjs`]: cut(
    ...methods('_beginAdvancedBlendMode', '_ensureFilterEffect', '_endAdvancedBlendMode'),
    /^extensions\.handle\([\s\S]*?^\}\);/m,
  ),

  // Notices of what is deprecated. The types give them too.
  'utils/logging/deprecation.mjs': (source) =>
    replaced(source, /^const deprecationState[\s\S]*(?=^export)/m, 'function deprecation() {}\n'),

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
