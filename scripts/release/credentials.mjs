import { existsSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { UserError } from '../lib/cli.mjs';
import { guide, translated } from '../lib/language.mjs';
import { readText } from '../lib/text-file.mjs';
import { parseEnvFile, unwrap } from './env-file.mjs';
import { readingsOf } from './key-path.mjs';
import { cleanPrivateKey } from './private-key.mjs';

/** @typedef {{ appid: string, privateKey: string }} Credentials */
/** @typedef {Record<string, string | undefined>} Environment */

const APPID_HELP = translated(
  'Find it at mp.weixin.qq.com under 开发管理 > 开发设置 > AppID, in a mini-game account.',
  '请用小游戏账号登录 mp.weixin.qq.com，在 开发管理 > 开发设置 > AppID 里查看。',
);
const KEY_HELP = translated(
  'Generate and download it at mp.weixin.qq.com under 开发管理 > 开发设置 > 小程序代码上传.',
  '请在 mp.weixin.qq.com 的 开发管理 > 开发设置 > 小程序代码上传 里生成并下载。',
);
const WHERE = translated(
  `Set these in the environment, or in a file named .env beside package.json. ${guide()} has the steps.`,
  `请把它们写进 package.json 旁边的 .env 文件，或设为环境变量。步骤见 ${guide()}。`,
);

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
  throw new UserError(
    translated(
      `WX_APPID is not an appid, which is "wx" and 16 characters from 0-9 and a-f. ${APPID_HELP}`,
      `WX_APPID 格式不对：应为 wx 加 16 个字符（0-9、a-f）。${APPID_HELP}`,
    ),
  );
}

/**
 * WeChat names a key private.<appid>.key. A file can be renamed, so another appid there is only a doubt.
 * @type {(file: string, appid: string) => void}
 */
function warnOfAnotherAppid(file, appid) {
  const named = /wx[0-9a-f]{16}/.exec(basename(file).toLowerCase())?.[0];
  if (!named || !appid || named === appid) return;
  console.warn(
    translated(
      `Warning: the key file is named for ${named}, but WX_APPID is ${appid}. WeChat accepts only the appid's own key: check both.`,
      `注意：密钥文件名里的 appid 是 ${named}，而 WX_APPID 是 ${appid}。微信只接受同一个 appid 的密钥，请核对。`,
    ),
  );
}

/** @type {(path: string, environment: Environment, folder: string, appid: string) => string} */
function readKeyFile(path, environment, folder, appid) {
  if (path.includes('PRIVATE KEY') || cleanPrivateKey(path))
    throw new UserError(
      translated(
        'WX_PRIVATE_KEY_PATH holds a key, not a path. Put it in WX_PRIVATE_KEY.',
        'WX_PRIVATE_KEY_PATH 里填的是密钥内容，不是路径。请改填到 WX_PRIVATE_KEY。',
      ),
    );
  const readings = readingsOf(path, environment, folder);
  const file = Object.values(readings).find(isFile);
  if (!file) {
    if (path.includes('\uFFFD'))
      throw new UserError(
        translated(
          'WX_PRIVATE_KEY_PATH is in an old encoding, such as GBK (ANSI). Save .env as UTF-8.',
          'WX_PRIVATE_KEY_PATH 用的是 GBK（ANSI）之类的旧编码。请用 UTF-8 保存 .env。',
        ),
      );
    const shown = path.length < 300 ? readings.expanded : translated('something', '一个过长的路径');
    const hint = isFile(`${readings.expanded}.txt`)
      ? translated('There is one with .txt added to that name.', '不过有一个同名文件，末尾多了 .txt。')
      : KEY_HELP;
    throw new UserError(
      translated(
        `WX_PRIVATE_KEY_PATH names ${shown}, which is not a file. ${hint}`,
        `WX_PRIVATE_KEY_PATH 指向 ${shown}，但没有这个文件。${hint}`,
      ),
    );
  }
  warnOfAnotherAppid(file, appid);
  try {
    return unwrap(readText(file));
  } catch {
    throw new UserError(
      translated(
        `WX_PRIVATE_KEY_PATH names ${file}, which cannot be read. Check its permissions.`,
        `WX_PRIVATE_KEY_PATH 指向的 ${file} 无法读取。请检查文件权限。`,
      ),
    );
  }
}

/** @type {(environment: Environment, folder: string, appid: string) => string} */
function readKey(environment, folder, appid) {
  for (const source of sourcesOf(environment, folder)) {
    const [text, path] = [source('WX_PRIVATE_KEY'), source('WX_PRIVATE_KEY_PATH')];
    if (!text && !path) continue;
    const key = cleanPrivateKey(text || readKeyFile(path, environment, folder, appid));
    if (key) return key;
    const what = text
      ? 'WX_PRIVATE_KEY'
      : translated('The file that WX_PRIVATE_KEY_PATH names', 'WX_PRIVATE_KEY_PATH 所指文件');
    const hint = /\.(key|pem)$/.test(text)
      ? translated(
          'It looks like a path, which goes in WX_PRIVATE_KEY_PATH.',
          '它像是路径，路径应填在 WX_PRIVATE_KEY_PATH。',
        )
      : translated(
          'It must run from its BEGIN line to its END line; the AppSecret is something else.',
          '密钥须从 BEGIN 一行到 END 一行，它不是 AppSecret。',
        );
    throw new UserError(
      translated(
        `${what} is not a whole RSA private key. ${hint} ${KEY_HELP}`,
        `${what}：内容不是完整的 RSA 私钥。${hint}${KEY_HELP}`,
      ),
    );
  }
  throw new UserError(
    translated(
      `Neither WX_PRIVATE_KEY nor WX_PRIVATE_KEY_PATH is set: one must give the upload key. ${KEY_HELP}`,
      `还没有设置上传密钥：WX_PRIVATE_KEY_PATH 和 WX_PRIVATE_KEY 须填一个。${KEY_HELP}`,
    ),
  );
}

/**
 * Notepad and TextEdit add .txt to a name, and the file manager then hides it.
 * @type {(folder: string) => string[]}
 */
const misnamedEnvFiles = (folder) =>
  ['.env.txt', 'env.txt', '.env.local']
    .filter((name) => isFile(join(folder, name)))
    .map((name) =>
      translated(
        `${name} is not read: only .env is. ${isFile(join(folder, '.env')) ? 'Move its lines there.' : `Rename it in a terminal: mv ${name} .env`}`,
        `不会读取 ${name}，只读取 .env。${isFile(join(folder, '.env')) ? '请把其中的内容移到 .env。' : `请在终端里改名：mv ${name} .env`}`,
      ),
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
      if (value === undefined)
        problems.add(translated(`WX_APPID is not set. ${APPID_HELP}`, `还没有设置 WX_APPID。${APPID_HELP}`));
      return value ?? '';
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      problems.add(error.message);
      return '';
    }
  };
  const appid = collect(readAppid);
  const privateKey = collect(() => readKey(environment, folder, appid));
  if (problems.size > 0) throw new UserError([...misnamedEnvFiles(folder), ...problems, WHERE].join('\n'));
  return { appid, privateKey };
}
