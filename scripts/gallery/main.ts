import { join } from 'node:path';
import { listSizes } from '../build/package-files';
import { passAppidToDevTools } from '../build/private-config';
import { runCommand } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';
import { DIST, GENERATED, ROOT } from '../lib/paths.mjs';
import { readToolArguments } from '../lib/tool-arguments';
import { buildPageFrame } from '../simulator/build-page';
import { playPackage } from '../simulator/play-package';
import { SERVE_OPTIONS, SERVE_USAGE } from '../simulator/serve-for-person';
import { buildGallery, GALLERY_WARNING } from './build';

const USAGE = translated(
  `
Usage: npm run gallery -- [options]

Builds the gallery, a small program for each feature of Pixi, and opens it in the simulator.
"npm run preview -- --gallery" sends it to a phone.

${SERVE_USAGE}
  --dist          only build it, into dist/, for WeChat DevTools

The by-url program loads bird.png and poem.json from the HTTPS folder that the environment variable GALLERY_URL names.
That is for DevTools and phones: the simulator reaches no server.
`,
  `
用法：npm run gallery -- [选项]

构建示例集（Pixi 的每项功能各有一个小例子），并在模拟器里打开。
npm run preview -- --gallery 可以把它发到手机上。

${SERVE_USAGE}
  --dist          只构建到 dist/，供微信开发者工具使用

by-url 示例从环境变量 GALLERY_URL 指定的 HTTPS 目录加载 bird.png 和 poem.json。
这只适用于开发者工具和手机：模拟器不连接任何服务器。
`,
);

await runCommand(async () => {
  const { values } = readToolArguments(USAGE, { ...SERVE_OPTIONS, dist: { type: 'boolean' } });
  if (values.dist) {
    console.log(listSizes(await buildGallery(DIST)));
    console.warn(GALLERY_WARNING);
    passAppidToDevTools(ROOT, ROOT);
    return;
  }
  const folder = join(GENERATED, 'gallery');
  await Promise.all([buildGallery(folder), buildPageFrame()]);
  await playPackage(folder, values, translated('The gallery', '示例集'));
});
