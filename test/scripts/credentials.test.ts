import { generateKeyPairSync } from 'node:crypto';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readCredentials } from '../../scripts/release/credentials.mjs';
import { folderWith } from '../support/temporary';

const APPID = 'wx0123456789abcdef';
const pair = generateKeyPairSync('rsa', { modulusLength: 2048 });
const KEY = pair.privateKey.export({ type: 'pkcs1', format: 'pem' });
const GOOD = { appid: APPID, privateKey: KEY };
const base64 = (bytes) => Buffer.from(bytes).toString('base64');

const KEY_FORMS = {
  'as it came': KEY,
  'with CRLF': KEY.replaceAll('\n', '\r\n'),
  'with literal \\n': KEY.replaceAll('\n', '\\n'),
  'with literal \\r\\n': KEY.replaceAll('\n', '\\r\\n'),
  'on one line': KEY.replaceAll('\n', ' '),
  'with stray spaces': `  ${KEY.replaceAll('\n', ' \n  ')}`,
  'in quotes': `"${KEY}"`,
  'in single quotes': `'${KEY.trim()}'`,
  'in curly quotes': `“${KEY}”`,
  'as PKCS #8': pair.privateKey.export({ type: 'pkcs8', format: 'pem' }),
  'without its first and last lines': KEY.split('\n').slice(1, -2).join('\n'),
  'in base64': base64(KEY),
  'in wrapped base64': base64(KEY).replace(/.{76}/g, '$&\n'),
  "in PowerShell's base64": base64(Buffer.from(KEY, 'utf16le')),
};
const ENCODINGS = {
  'UTF-8': (text) => text,
  'UTF-8 with a byte-order mark and CRLF': (text) => `\uFEFF${text.replace(/\r?\n/g, '\r\n')}`,
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
};

test.each(Object.entries(KEY_FORMS))(
  'a key %s works from the environment, a file and .env, in any encoding',
  (_, key) => {
    expect(readCredentials({ WX_APPID: ` "${APPID}"\r`, WX_PRIVATE_KEY: key }, folderWith())).toEqual(GOOD);
    for (const encode of Object.values(ENCODINGS)) {
      expect(
        readCredentials({ WX_APPID: APPID, WX_PRIVATE_KEY_PATH: 'a.key' }, folderWith({ 'a.key': encode(key) })),
      ).toEqual(GOOD);
      expect(readCredentials({}, folderWith({ '.env': encode(`WX_PRIVATE_KEY=${key}\nWX_APPID=${APPID}\n`) }))).toEqual(
        GOOD,
      );
    }
  },
);

test('.env may have comments, shell words, a key on the next line, and backslashes in a path', () => {
  const env = `# 备注\nexport WX_APPID = ${APPID}  # mine\nWX_PRIVATE_KEY=\nWX_PRIVATE_KEY_PATH="keys\\new #1.key"\n`;
  if (process.platform !== 'win32')
    expect(readCredentials({}, folderWith({ '.env': env, 'keys\\new #1.key': KEY }))).toEqual(GOOD);
  expect(readCredentials({}, folderWith({ '.env': `WX_APPID＝${APPID}\nWX_PRIVATE_KEY=\n${KEY}` }))).toEqual(GOOD);
});

test("the environment wins over .env, but CI's empty secret does not", () => {
  const folder = folderWith({ '.env': `WX_APPID=${APPID}\nWX_PRIVATE_KEY=stale`, 'a.key': KEY });
  expect(readCredentials({ WX_APPID: '', WX_PRIVATE_KEY: '', WX_PRIVATE_KEY_PATH: 'a.key' }, folder)).toEqual(GOOD);
});

test.each([
  [{}, /WX_APPID is not set.*\n.*Neither WX_PRIVATE_KEY nor WX_PRIVATE_KEY_PATH.*小程序代码上传/],
  [{ WX_APPID: KEY, WX_PRIVATE_KEY: KEY }, /WX_APPID is not an appid/],
  [{ WX_APPID: APPID, WX_PRIVATE_KEY: KEY.slice(0, 900) }, /WX_PRIVATE_KEY is not a whole RSA private key/],
  [
    { WX_APPID: APPID, WX_PRIVATE_KEY: pair.publicKey.export({ type: 'spki', format: 'pem' }) },
    /not a whole RSA private key/,
  ],
  [{ WX_APPID: APPID, WX_PRIVATE_KEY: 'private.key' }, /looks like a path/],
  [{ WX_APPID: APPID, WX_PRIVATE_KEY_PATH: KEY }, /holds a key, not a path/],
  [{ WX_APPID: APPID, WX_PRIVATE_KEY_PATH: KEY.slice(32, 1200) }, /names something, which is not a file/],
  [{ WX_APPID: APPID, WX_PRIVATE_KEY_PATH: 'missing.key' }, /missing\.key, which is not a file/],
  [{ WX_APPID: APPID, WX_PRIVATE_KEY_PATH: '.' }, /which is not a file/],
])('fault %# is named, and the key is not shown', (environment, message) => {
  const read = () => readCredentials(environment, folderWith());
  expect(read).toThrow(message);
  expect(read).not.toThrow(KEY.split('\n')[2]);
});

test('an unclosed quote in .env is named by its line', () => {
  expect(() => readCredentials({}, folderWith({ '.env': `\nWX_PRIVATE_KEY="${KEY}` }))).toThrow(
    'opens WX_PRIVATE_KEY on line 2 is never closed',
  );
});

test("the template's blank lines do not override the values above them", () => {
  const env = `WX_APPID=${APPID}\nWX_PRIVATE_KEY_PATH=a.key\nWX_APPID=\nWX_PRIVATE_KEY_PATH="" # here\nWX_PRIVATE_KEY=\n`;
  expect(readCredentials({}, folderWith({ '.env': env, 'a.key': KEY }))).toEqual(GOOD);
});

test.each([
  '%USERPROFILE%\\my key (1).key',
  '%UserProfile%/my key (1).key',
  '$HOME/my key (1).key',
  '$\u007bHOME}/my\\ key\\ \\(1\\).key ',
  '"$env:Keys\\my key (1).key"',
  '\u202Amy key (1).key\u202C',
  '\u200E"\u2066my key (1).key\u2069" # mine',
  '$HOME.key',
  "& 'my key (1).key'",
  '"$HOME"/my\\ key\\ \\(1\\).key',
  "'O'\\''Neil.key'",
])('the path %j finds the key', (path) => {
  const env = `WX_APPID=${APPID}\nWX_PRIVATE_KEY_PATH=${path}`;
  const folder = folderWith({ '.env': env, 'my key (1).key': KEY, '$HOME.key': KEY, "O'Neil.key": KEY });
  expect(readCredentials({ USERPROFILE: folder, HOME: folder, KEYS: folder }, folder)).toEqual(GOOD);
});

test.each([
  [{ '.env.txt': `WX_APPID=${APPID}` }, /^\.env\.txt is not read.*mv \.env\.txt \.env/],
  [{ '.env.local': `WX_APPID=${APPID}`, '.env': '' }, /^\.env\.local is not read.*Move its lines/],
  [{ '.env': 'WX_PRIVATE_KEY_PATH=a.key', 'a.key.txt': KEY }, /a\.key, which is not a file.*\.txt added/],
  [{ '.env': Buffer.from('WX_PRIVATE_KEY_PATH=\xc3\xdc\xd4\xbf.key', 'latin1') }, /GBK.*Save \.env as UTF-8/],
])('misnamed or mis-saved file %# is named as the cause', (files, message) => {
  expect(() => readCredentials({}, folderWith(files))).toThrow(message);
});

test.each([
  ['private.wxffffffffffffffff.key', true],
  ['private.wxffffffffffffffff (1).key.txt', true],
  [`private.${APPID}.key`, false],
  ['wxffffffffffffffff/upload.key', false],
])('a key in %s is used, and is doubted for its name: %s', (name, isDoubted) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(readCredentials({ WX_APPID: APPID, WX_PRIVATE_KEY_PATH: name }, folderWith({ [name]: KEY }))).toEqual(GOOD);
  const doubt = expect.stringContaining(`named for wxffffffffffffffff, but WX_APPID is ${APPID}`);
  expect(warn.mock.calls).toEqual(isDoubted ? [[doubt]] : []);
});
