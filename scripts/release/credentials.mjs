import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../lib/cli.mjs';
import { readText } from '../lib/text-file.mjs';
import { parseEnvFile, unwrap } from './env-file.mjs';
import { readingsOf } from './key-path.mjs';
import { cleanPrivateKey } from './private-key.mjs';

/** @typedef {{ appid: string, privateKey: string }} Credentials */
/** @typedef {Record<string, string | undefined>} Environment */

const APPID_HELP = 'Find it at mp.weixin.qq.com under 开发管理 > 开发设置 > AppID, in a mini-game account.';
const KEY_HELP = 'Generate and download it at mp.weixin.qq.com under 开发管理 > 开发设置 > 小程序代码上传.';
const WHERE =
  'Set these in the environment, or in a file named .env beside package.json. docs/release.md has the steps.';

/** @type {(path: string) => boolean} */
const isFile = (path) => existsSync(path) && statSync(path).isFile();

/**
 * The environment's variables, and those of the folder's .env. An empty variable counts as unset, as CI leaves a missing secret.
 * @type {(environment: Environment, folder: string) => ((name: string) => string)[]}
 */
function sourcesOf(environment, folder) {
  const path = join(folder, '.env');
  const file = parseEnvFile(isFile(path) ? readText(path) : '');
  return [(name) => unwrap(environment[name] ?? ''), (name) => unwrap(file.get(name) ?? '')];
}

/**
 * The appid, if one is set. No message shows a wrong value, which may be a secret pasted there by mistake.
 * @type {(environment: Environment, folder: string) => string | undefined}
 */
export function readAppid(environment, folder) {
  const appid = sourcesOf(environment, folder)
    .map((source) => source('WX_APPID'))
    .find(Boolean);
  if (appid === undefined || /^wx[0-9a-f]{16}$/.test(appid)) return appid;
  throw new UserError(`WX_APPID is not an appid, which is "wx" and 16 characters from 0-9 and a-f. ${APPID_HELP}`);
}

/** @type {(path: string, environment: Environment, folder: string) => string} */
function readKeyFile(path, environment, folder) {
  if (path.includes('PRIVATE KEY') || cleanPrivateKey(path))
    throw new UserError('WX_PRIVATE_KEY_PATH holds a key, not a path. Put it in WX_PRIVATE_KEY.');
  const readings = readingsOf(path, environment, folder);
  const file = Object.values(readings).find(isFile);
  if (!file) {
    if (path.includes('\uFFFD'))
      throw new UserError('WX_PRIVATE_KEY_PATH is in an old encoding, such as GBK (ANSI). Save .env as UTF-8.');
    const shown = path.length < 300 ? readings.expanded : 'something';
    const hint = isFile(`${readings.expanded}.txt`) ? 'There is one with .txt added to that name.' : KEY_HELP;
    throw new UserError(`WX_PRIVATE_KEY_PATH names ${shown}, which is not a file. ${hint}`);
  }
  try {
    return unwrap(readText(file));
  } catch {
    throw new UserError(`WX_PRIVATE_KEY_PATH names ${file}, which cannot be read. Check its permissions.`);
  }
}

/** @type {(environment: Environment, folder: string) => string} */
function readKey(environment, folder) {
  for (const source of sourcesOf(environment, folder)) {
    const [text, path] = [source('WX_PRIVATE_KEY'), source('WX_PRIVATE_KEY_PATH')];
    if (!text && !path) continue;
    const key = cleanPrivateKey(text || readKeyFile(path, environment, folder));
    if (key) return key;
    const what = text ? 'WX_PRIVATE_KEY' : 'The file that WX_PRIVATE_KEY_PATH names';
    const hint = /\.(key|pem)$/.test(text)
      ? 'It looks like a path, which goes in WX_PRIVATE_KEY_PATH.'
      : 'It must run from its BEGIN line to its END line; the AppSecret is something else.';
    throw new UserError(`${what} is not a whole RSA private key. ${hint} ${KEY_HELP}`);
  }
  throw new UserError(
    `Neither WX_PRIVATE_KEY nor WX_PRIVATE_KEY_PATH is set: one must give the upload key. ${KEY_HELP}`,
  );
}

/**
 * Notepad and TextEdit add .txt to a name, and the file manager then hides it.
 * @type {(folder: string) => string[]}
 */
const misnamedEnvFiles = (folder) =>
  ['.env.txt', 'env.txt', '.env.local']
    .filter((name) => isFile(join(folder, name)))
    .map(
      (name) =>
        `${name} is not read: only .env is. ${isFile(join(folder, '.env')) ? 'Move its lines there.' : `Rename it in a terminal: mv ${name} .env`}`,
    );

/**
 * Throws one error that names everything missing or wrong.
 * @type {(environment: Environment, folder: string) => Credentials}
 */
export function readCredentials(environment, folder) {
  /** @type {Set<string>} */
  const problems = new Set();
  /** @type {(read: typeof readAppid) => string} */
  const collect = (read) => {
    try {
      const value = read(environment, folder);
      if (value === undefined) problems.add(`WX_APPID is not set. ${APPID_HELP}`);
      return value ?? '';
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      problems.add(error.message);
      return '';
    }
  };
  const credentials = { appid: collect(readAppid), privateKey: collect(readKey) };
  if (problems.size > 0) throw new UserError([...misnamedEnvFiles(folder), ...problems, WHERE].join('\n'));
  return credentials;
}
