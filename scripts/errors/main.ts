import { existsSync } from 'node:fs';
import { readArguments, runCommand, UserError } from '../lib/cli.mjs';
import { guide, translated } from '../lib/language.mjs';
import { readText } from '../lib/text-file.mjs';
import { mapsOf } from './kept-maps';
import { withSourcePositions } from './source-positions';

const USAGE = translated(
  `
Usage: npm run read-error -- VERSION FILE

Prints an error from WeChat's log with its positions in the source, in place of those in the minified game.
FILE is a text file into which you have pasted the error. VERSION is the uploaded version that it came from.
`,
  `
用法：npm run read-error -- 版本号 文件

把微信日志里一条错误的位置，从压缩后的代码换成源码里的位置。
“文件”是粘贴了这条错误的文本文件，“版本号”是出错的那个已上传版本。
`,
);

await runCommand(() => {
  const [version, file, ...rest] = readArguments(USAGE, {}, true).positionals;
  if (!version || !file || rest.length > 0) throw new UserError(USAGE.trim());
  if (!existsSync(file)) throw new UserError(translated(`There is no file ${file}.`, `找不到文件 ${file}。`));
  const stack = readText(file);
  const located = withSourcePositions(stack, mapsOf(version.replace(/^v/, '')));
  if (located === stack)
    throw new UserError(
      translated(
        `${file} has no position in that version's scripts, such as game.js:3:1200. See "After release" in ${guide()}.`,
        `${file} 里没有属于该版本脚本的位置（形如 game.js:3:1200）。请看 ${guide()} 的“发布之后”。`,
      ),
    );
  console.log(located.trim());
});
