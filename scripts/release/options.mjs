import { readArguments, UserError, wholeNumber } from '../lib/cli.mjs';
import { guide, translated } from '../lib/language.mjs';
import { ROOT } from '../lib/paths.mjs';
import { refuseSwallowedOptions } from '../lib/swallowed-options.mjs';
import { defaultDescription, defaultVersion, VERSION } from './defaults.mjs';

/** @typedef {{ action: 'preview' | 'upload', version: string, description: string, robot: number, timeoutSeconds: number, isDryRun: boolean, isCheck: boolean, isGallery: boolean }} Options */

/** @type {(action: string) => string} */
const usage = (action) =>
  translated(
    `
Usage: npm run ${action} -- [options]

Type-checks the game, builds and checks the package, and sends it to WeChat ${action === 'preview' ? 'for a QR code, shown here and saved in out/' : 'as a version to submit for review'}.

  --version X.Y.Z  default: the version tag on this commit, or else package.json's${action === 'preview' ? ' (WeChat ignores it in a preview)' : ''}
  --desc TEXT      default: the commit's subject if you made it here, or else the name and version (also --description)
  --robot N        which CI robot, 1 to 30, it is sent as (default 1)
  --timeout N      seconds to wait for WeChat (default 120)
  --dry-run        list the files and sizes, and send nothing; needs no credentials${action === 'preview' ? '\n  --check          send the phone check instead of the game: it tests the phone that scans it\n  --gallery        send the gallery instead of the game: a small program for each feature of Pixi' : ''}

It needs WX_APPID, and WX_PRIVATE_KEY or WX_PRIVATE_KEY_PATH, from the environment or from .env.
miniprogram-ci sends Tencent a usage report after each call, and has no switch to stop that.
`,
    `
用法：npm run ${action} -- [选项]

检查类型，构建并检查游戏包，再发送给微信，${action === 'preview' ? '换取预览二维码。二维码会显示在这里，并保存到 out/' : '作为可提交审核的版本'}。

  --version X.Y.Z  版本号。默认取当前提交上的版本标签，没有则取 package.json${action === 'preview' ? '（预览不带版本号）' : ''}
  --desc 文字      版本描述。默认是名称加版本号；当前提交是你在这里做的，则取其标题（也可写作 --description）
  --robot N        用几号机器人发送，1 到 30（默认 1）
  --timeout N      等待微信的秒数（默认 120）
  --dry-run        演练：只列出文件和大小，不发送，也不需要密钥${action === 'preview' ? '\n  --check          发送真机检查包而不是游戏：它会检查扫码的手机\n  --gallery        发送示例集而不是游戏：Pixi 的每项功能各有一个小例子' : ''}

需要在 .env 或环境变量里设置 WX_APPID，以及 WX_PRIVATE_KEY 或 WX_PRIVATE_KEY_PATH。步骤见 ${guide()}。
miniprogram-ci 每次调用后都会向腾讯发送使用情况报告，没有开关可以关闭。
`,
  );

/** @type {() => Options} */
export function readOptions() {
  const action = process.argv[2] === 'preview' ? 'preview' : 'upload';
  const text = /** @type {const} */ ({ type: 'string' });
  const flags = {
    version: text,
    desc: text,
    description: text,
    robot: text,
    timeout: text,
    check: /** @type {const} */ ({ type: 'boolean' }),
    gallery: /** @type {const} */ ({ type: 'boolean' }),
    'dry-run': /** @type {const} */ ({ type: 'boolean' }),
  };
  const { values, positionals } = readArguments(usage(action), flags, true);
  refuseSwallowedOptions(action, Object.keys(flags), '--dry-run');
  if (positionals.length > 1)
    throw new UserError(
      translated(
        `"${positionals[1]}" is not an option. Options go after "--", and text with spaces in quotes. PowerShell can drop that "--": there, type npm.cmd in place of npm.\n${usage(action)}`,
        `“${positionals[1]}”不是选项。选项要写在 -- 之后，含空格的文字要加半角引号。PowerShell 可能丢掉这个 --，在那里请用 npm.cmd 代替 npm。\n${usage(action)}`,
      ),
    );
  // Without "--", npm keeps the flag for itself. Sending for real would be the worst reading of that.
  const isDryRun = values['dry-run'] === true || process.env.npm_config_dry_run === 'true';
  const isCheck = values.check === true;
  if (isCheck && action === 'upload')
    throw new UserError(
      translated(
        'The phone check is not the game, and cannot be uploaded. Use "npm run preview -- --check".',
        '真机检查包不是游戏，不能上传。请用 npm run preview -- --check',
      ),
    );
  const isGallery = values.gallery === true;
  if (isGallery && action === 'upload')
    throw new UserError(
      translated(
        'The gallery is not the game, and cannot be uploaded. Use "npm run preview -- --gallery".',
        '示例集不是游戏，不能上传。请用 npm run preview -- --gallery',
      ),
    );
  if (isGallery && isCheck)
    throw new UserError(
      translated(
        'A preview holds one package: choose --check or --gallery.',
        '一次只能预览一个包：--check 和 --gallery 请选一个。',
      ),
    );

  const named = values.version ?? defaultVersion(process.env, ROOT);
  const version = VERSION.exec(named.trim())?.[1];
  if (!version)
    throw new UserError(
      translated(`The version must look like 1.2.3, not "${named}".`, `版本号须写成 1.2.3 这样，不能是“${named}”。`),
    );
  return {
    action,
    version,
    description: (values.desc ?? values.description)?.trim() || defaultDescription(ROOT, version),
    robot: wholeNumber('--robot', values.robot ?? '1', 1, 30),
    timeoutSeconds: wholeNumber('--timeout', values.timeout ?? '120', 1, 3600),
    isDryRun,
    isCheck,
    isGallery,
  };
}
