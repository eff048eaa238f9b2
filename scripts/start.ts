import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildPackage } from './build/build';
import { passAppidToDevTools } from './build/private-config';
import { runCommand, UserError } from './lib/cli.mjs';
import { translated } from './lib/language.mjs';
import { DIST, GENERATED, ROOT } from './lib/paths.mjs';
import { readToolArguments } from './lib/tool-arguments';
import { changesIn, whenever } from './lib/watch';
import { buildPageFrame, buildPageRules } from './simulator/build-page';
import { PACKAGE_OPTION, PACKAGE_USAGE, playPackage } from './simulator/play-package';
import { SERVE_OPTIONS, SERVE_USAGE, serveForPerson } from './simulator/serve-for-person';

const USAGE = translated(
  `
Usage: npm start -- [options]

Builds a development package, plays it in the simulator, and rebuilds it on every change. It leaves dist/ alone.
"npm run dev" is the same with --dist and --no-open.

${SERVE_USAGE}
  --dist          build into dist/, for WeChat DevTools
${PACKAGE_USAGE}
`,
  `
用法：npm start -- [选项]

构建开发版并在模拟器里试玩，每次修改后自动重新构建。不会改动 dist/。
npm run dev 相当于再加上 --dist 和 --no-open。

${SERVE_USAGE}
  --dist          构建到 dist/，供微信开发者工具使用
${PACKAGE_USAGE}
`,
);

const DIST_WARNING = translated(
  'dist/ now holds a development build. Do not upload it from DevTools: "npm run build" puts the release back.',
  'dist/ 里现在是开发版。切勿用开发者工具上传它：运行 npm run build 可换回正式版。',
);
const SOURCES = ['adapter', 'assets', 'scripts/assets', 'src', 'game.ts', 'game.json'];

/** Returns why the build failed, if it did. */
async function build(folder: string): Promise<string | undefined> {
  try {
    // Each time, since .generated/ may have been deleted.
    await buildPageFrame();
    await buildPackage(folder, 'development');
    await buildPageRules();
    return undefined;
  } catch (error) {
    const { message } = error as Error;
    console.error(translated(`${message}\nWaiting for a change.`, `${message}\n修改并保存后会自动重试。`));
    return message;
  }
}

await runCommand(async () => {
  const { values } = readToolArguments(USAGE, { ...SERVE_OPTIONS, ...PACKAGE_OPTION, dist: { type: 'boolean' } });
  if (values.package !== undefined) {
    if (values.dist)
      throw new UserError(
        translated(
          '--package builds nothing, so it cannot go with --dist.',
          '--package 不做构建，所以不能和 --dist 一起用。',
        ),
      );
    await buildPageFrame();
    // npm runs a script in the project's folder, wherever it was typed.
    return playPackage(resolve(process.env.INIT_CWD ?? '', values.package), values);
  }
  const folder = values.dist ? DIST : join(GENERATED, 'playing');
  // Before the first build, so that a change during it is not missed.
  const hasChanged = changesIn(SOURCES.map((source) => join(ROOT, source)));
  mkdirSync(folder, { recursive: true });
  const firstError = await build(folder);
  if (values.dist) console.warn(DIST_WARNING);
  passAppidToDevTools(ROOT, ROOT);
  const simulator = await serveForPerson(folder, values);
  simulator.announce(firstError);

  await whenever(hasChanged, async () => {
    const error = await build(folder);
    if (!error) console.log(translated('Rebuilt.', '已重新构建。'));
    simulator.announce(error);
  });
});
