import { readArguments, runCommand } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';
import { DIST, ROOT } from '../lib/paths.mjs';
import { refuseSwallowedOptions, swallowedOptions } from '../lib/swallowed-options.mjs';
import { buildPackage, PHONE_CHECK_WARNING } from './build';
import { listSizes } from './package-files';
import { passAppidToDevTools } from './private-config';

const USAGE = translated(
  `
Usage: npm run build -- [--check]

Builds the release into dist/ and checks it. The repository's root then opens in WeChat DevTools.

  --check  build the phone check instead, which tests the host that it runs on
`,
  `
用法：npm run build -- [--check]

把正式版构建到 dist/ 并检查。之后可以用微信开发者工具打开本目录。

  --check  改为构建真机检查包，它会检查运行它的设备
`,
);

await runCommand(async () => {
  const { values } = readArguments(USAGE, { check: { type: 'boolean' } });
  refuseSwallowedOptions('build', ['check'], '--check');
  const isCheck = values.check === true || swallowedOptions(['check'], process.env).includes('--check');
  console.log(listSizes(await buildPackage(DIST, isCheck ? 'check' : 'release')));
  if (isCheck) console.warn(PHONE_CHECK_WARNING);
  passAppidToDevTools(ROOT, ROOT);
});
