// The esbuild plugin. It is plain JavaScript, so that a build script can import it with no compiler.
import { readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const ADAPTER = dirname(fileURLToPath(import.meta.url));
/** Before this, Pixi makes GL errors on WebGL 1, and its particles need `eval`. */
const OLDEST_MINOR = 13;
const ENTRY = 'pixi-on-wechat';
/** Marks the plugin's own requests to resolve a path, which it must not handle again. */
const OWN_REQUEST = Symbol('own request');

/**
 * A mini-game has no modules, and so no top-level `await`. The bundle is built as one module, and runs inside an async
 * function. Android reports no rejected promise, so an error is thrown again outside.
 */
const ASYNC_WRAPPER = {
  start: '(async () => {"use strict";',
  end: '})().catch((error) => setTimeout(() => { throw error; }));',
};

/** @type {(main: string) => string | undefined} */
function versionProblem(main) {
  const { version } = JSON.parse(readFileSync(join(dirname(main), '../package.json'), 'utf8'));
  const [major, minor] = version.split('.').map(Number);
  if (major === 8 && minor >= OLDEST_MINOR) return undefined;
  const verdict = major > 8 ? 'too new' : 'too old';
  return `pixi.js ${version} is ${verdict}: the WeChat adapter needs a pixi.js 8 from 8.${OLDEST_MINOR}.0 on.`;
}

/**
 * A bundle that exports, or that requires another file of the package, keeps the format that it was given.
 * @type {(options: import('esbuild').BuildOptions) => boolean}
 */
const standsAlone = ({ format, globalName, external }) => format !== 'cjs' && !globalName && !external?.length;

/** @type {(build: import('esbuild').PluginBuild) => void} */
function wrapInAsyncFunction(build) {
  const options = build.initialOptions;
  options.format = 'esm';
  options.supported = { 'top-level-await': true, ...options.supported };
  options.banner = { ...options.banner, js: `${options.banner?.js ?? ''}\n${ASYNC_WRAPPER.start}`.trim() };
  options.footer = { ...options.footer, js: `${ASYNC_WRAPPER.end}\n${options.footer?.js ?? ''}`.trim() };

  // A function cannot export, so the entry is imported by a module that exports nothing.
  build.onResolve({ filter: /./ }, async ({ path, kind, resolveDir, pluginData }) => {
    // esbuild resolves an injected file as if it were an entry.
    if (kind !== 'entry-point' || pluginData === OWN_REQUEST || options.inject?.includes(path)) return undefined;
    const entry = await build.resolve(path, { kind, resolveDir, pluginData: OWN_REQUEST });
    return entry.namespace === 'file' ? { path: entry.path, namespace: ENTRY } : undefined;
  });
  build.onLoad({ filter: /./, namespace: ENTRY }, ({ path }) => ({
    contents: `import ${JSON.stringify(path)};`,
    resolveDir: dirname(path),
  }));
}

/**
 * Makes a Pixi 8 program that was written for a browser run as a WeChat mini-game.
 * @returns {import('esbuild').Plugin}
 */
export default function pixiOnWeChat() {
  return {
    name: 'pixi-on-wechat',
    setup(build) {
      const options = build.initialOptions;
      if (options.splitting) throw new Error('A mini-game cannot load modules: turn "splitting" off.');
      options.bundle = true;
      options.target ??= 'es2017';
      options.inject = [join(ADAPTER, 'browser/globals.ts'), ...(options.inject ?? [])];
      options.define = { 'import.meta.url': 'document.baseURI', ...options.define };
      if (standsAlone(options)) wrapInAsyncFunction(build);
      else if (options.format === 'esm')
        throw new Error('A mini-game cannot import other files: use the format "cjs".');

      // The adapter must get the program's own copy of Pixi, wherever the adapter itself is installed.
      let programFolder = options.absWorkingDir ?? process.cwd();
      build.onResolve({ filter: /^pixi\.js(\/|$)/ }, async ({ path, importer, resolveDir, pluginData }) => {
        const isFromAdapter = importer.startsWith(ADAPTER + sep);
        if (pluginData === OWN_REQUEST || (!isFromAdapter && path !== 'pixi.js')) return undefined;
        const pixi = await build.resolve(path, {
          kind: 'import-statement',
          resolveDir: isFromAdapter ? programFolder : resolveDir,
          pluginData: OWN_REQUEST,
        });
        if (isFromAdapter || pixi.errors.length > 0) return pixi;
        const problem = versionProblem(pixi.path);
        if (problem) return { errors: [{ text: problem }] };
        programFolder = resolveDir;
        return { path: join(ADAPTER, 'browser/pixi.ts') };
      });
    },
  };
}
