import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { readOwner } from '../assets/owner.mjs';
import { readArguments, UserError, wholeNumber } from '../lib/cli.mjs';
import { ROOT } from '../lib/paths.mjs';
import { refuseSwallowedOptions } from '../lib/swallowed-options.mjs';
import { readJsonObject } from '../lib/text-file.mjs';

/** @typedef {{ action: 'preview' | 'upload', version: string, description: string, robot: number, timeoutSeconds: number, isDryRun: boolean, isCheck: boolean, isGallery: boolean }} Options */

const VERSION = /^v?(\d+\.\d+\.\d+[\w.+-]*)$/;
const LONGEST_DESCRIPTION = 100;

/** @type {(action: string) => string} */
const usage = (action) => `
Usage: npm run ${action} -- [options]

Type-checks the game, builds and checks the package, and sends it to WeChat ${action === 'preview' ? 'for a QR code, shown here and saved in out/' : 'as a version to submit for review'}.

  --version X.Y.Z  default: the version tag on this commit, or else package.json's${action === 'preview' ? ' (WeChat ignores it in a preview)' : ''}
  --desc TEXT      default: the commit's subject (also --description)
  --robot N        which CI robot, 1 to 30, it is sent as (default 1)
  --timeout N      seconds to wait for WeChat (default 120)
  --dry-run        list the files and sizes, and send nothing; needs no credentials${action === 'preview' ? '\n  --check          send the phone check instead of the game: it tests the phone that scans it\n  --gallery        send the gallery instead of the game: a small program for each feature of Pixi' : ''}

It needs WX_APPID, and WX_PRIVATE_KEY or WX_PRIVATE_KEY_PATH, from the environment or from .env.
miniprogram-ci sends Tencent a usage report after each call, and has no switch to stop that.
`;

/**
 * Git's answer, or nothing outside a repository.
 * @type {(folder: string, ...args: string[]) => string}
 */
const git = (folder, ...args) => spawnSync('git', args, { cwd: folder, encoding: 'utf8' }).stdout?.trim() ?? '';

/** @type {(environment: Record<string, string | undefined>, folder: string) => string} */
export function defaultVersion(environment, folder) {
  const pushedTag = environment.GITHUB_REF_TYPE === 'tag' ? [environment.GITHUB_REF_NAME ?? ''] : [];
  const tags = [...pushedTag, ...git(folder, 'tag', '--points-at', 'HEAD', '--sort=-version:refname').split('\n')];
  return tags.find((tag) => VERSION.test(tag)) ?? String(readJsonObject(join(folder, 'package.json')).version);
}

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
      `"${positionals[1]}" is not an option. Options go after "--", and text with spaces in quotes. PowerShell can drop that "--": there, type npm.cmd in place of npm.\n${usage(action)}`,
    );
  // Without "--", npm keeps the flag for itself. Sending for real would be the worst reading of that.
  const isDryRun = values['dry-run'] === true || process.env.npm_config_dry_run === 'true';
  const isCheck = values.check === true;
  if (isCheck && action === 'upload')
    throw new UserError('The phone check is not the game, and cannot be uploaded. Use "npm run preview -- --check".');
  const isGallery = values.gallery === true;
  if (isGallery && action === 'upload')
    throw new UserError('The gallery is not the game, and cannot be uploaded. Use "npm run preview -- --gallery".');
  if (isGallery && isCheck) throw new UserError('A preview holds one package: choose --check or --gallery.');

  const named = values.version ?? defaultVersion(process.env, ROOT);
  const version = VERSION.exec(named.trim())?.[1];
  if (!version) throw new UserError(`The version must look like 1.2.3, not "${named}".`);
  const description =
    (values.desc ?? values.description ?? git(ROOT, 'log', '-1', '--format=%s')).trim() ||
    `${readOwner().name} ${version}`;
  return {
    action,
    version,
    description:
      (values.desc ?? values.description) ? description : [...description].slice(0, LONGEST_DESCRIPTION).join(''),
    robot: wholeNumber('--robot', values.robot ?? '1', 1, 30),
    timeoutSeconds: wholeNumber('--timeout', values.timeout ?? '120', 1, 3600),
    isDryRun,
    isCheck,
    isGallery,
  };
}
