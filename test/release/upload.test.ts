import { generateKeyPairSync } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { checkPackage, GALLERY_BANNER, PHONE_CHECK_BANNER } from '../../scripts/build/check-package';
import { readPackage, writeFiles } from '../../scripts/build/package-files';
import { flightOf } from '../../scripts/fairness/sample-run';
import { ensureInstalled } from '../../scripts/lib/install.mjs';
import { ROOT } from '../../scripts/lib/paths.mjs';
import { Lab } from '../../scripts/simulator/driver/lab';
import { expectNoProblems } from '../support/lab';
import { folderWith } from '../support/temporary';
import { CHINESE_SYSTEM, cleanEnvironment, copyCheckout, englishLines, git, run, runNpm } from './checkout';
import { SIGNATURE_FILE, startStandIn } from './stand-in';

const APPID = 'wx0123456789abcdef';
const newKeys = () =>
  generateKeyPairSync('rsa', {
    modulusLength: 2048,
    privateKeyEncoding: { type: 'pkcs1', format: 'pem' },
    publicKeyEncoding: { type: 'spki', format: 'pem' },
  });
const { privateKey, publicKey } = newKeys();
const CREDENTIALS = { WX_APPID: APPID, WX_PRIVATE_KEY: privateKey.replaceAll('\n', '\\n') };

const scratch = mkdtempSync(join(tmpdir(), 'tap-bird-release-'));
const checkout = join(scratch, 'checkout');
const blocked = join(scratch, 'blocked.log');
let standIn: Awaited<ReturnType<typeof startStandIn>>;

beforeAll(async () => {
  await ensureInstalled(join(ROOT, 'scripts/release'), 'miniprogram-ci');
  copyCheckout(checkout, { isInstalled: true });
  standIn = await startStandIn(scratch, publicKey);
});
beforeEach(() => void Object.assign(standIn, { requests: [], uploads: [], refusal: undefined, login: '' }));
afterEach(() =>
  expect(existsSync(blocked) && readFileSync(blocked, 'utf8'), 'connections beyond loopback').toBe(false),
);
afterAll(() => {
  standIn.close();
  rmSync(scratch, { recursive: true });
});

async function npmRun(args, variables = CREDENTIALS, cwd = checkout) {
  const guard = {
    NODE_OPTIONS: `--require ${JSON.stringify(join(import.meta.dirname, 'loopback-only.cjs'))}`,
    BLOCKED_CONNECTIONS_LOG: blocked,
  };
  const env = {
    ...cleanEnvironment(),
    ...guard,
    npm_config_update_notifier: 'false',
    HTTPS_PROXY: standIn.url,
    NODE_EXTRA_CA_CERTS: standIn.certificate,
    ...variables,
  };
  const result = await runNpm('npm', ['run', '--silent', ...args], { cwd, env });
  expect(result.output).not.toContain(privateKey.split('\n')[2]);
  expect(result.output).not.toMatch(/^\s+at /m);
  return result;
}

/** What arrived must be dist/, byte for byte but for the slash that it adds in game.json, and must play. */
async function expectToBeThePackage({ files }) {
  const built = readPackage(join(checkout, 'dist'));
  expect([...files.keys()].sort()).toEqual([...built.keys(), SIGNATURE_FILE, 'project.config.json'].sort());
  // miniprogram-ci adds those two, and this one must not point below the package's root.
  expect(JSON.parse(files.get('project.config.json')).miniprogramRoot).toBe('');
  for (const [path, bytes] of built) {
    if (path === 'game.json')
      expect(JSON.parse(files.get(path))).toEqual({ ...JSON.parse(bytes), openDataContext: 'open-data/' });
    else expect(files.get(path).equals(bytes), path).toBe(true);
  }
  const folder = folderWith();
  writeFiles(files, folder);
  const lab = await Lab.open(folder);
  onTestFinished(() => lab.close());
  const phone = await lab.phone({ hasConsented: true });
  await phone.play(flightOf('classic', 31, 3));
  await phone.press('icon/ranking');
  expect((await phone.report()).sharedText).toEqual(['1', 'Player A', '3', '1', 'Me', '3']);
  await expectNoProblems(phone);
}

/** A real QR code, drawn with the encoder that miniprogram-ci brings. */
function qrCode(text) {
  const Encoder = createRequire(join(ROOT, 'scripts/release/'))('qrcode-terminal/vendor/QRCode');
  const code = new Encoder(-1, 1);
  code.addData(text);
  code.make();
  const side = code.getModuleCount();
  const pixels = Buffer.from(code.modules.flat().map((isDark) => (isDark ? 0 : 255)));
  const margin = { top: 32, bottom: 32, left: 32, right: 32, background: 'white' };
  return sharp(pixels, { raw: { width: side, height: side, channels: 1 } })
    .resize(side * 8, side * 8, { kernel: 'nearest' })
    .extend(margin)
    .jpeg()
    .toBuffer();
}

test('upload sends the package as a mini-game, with its flags as typed, and gives DevTools the appid', async () => {
  const desc = '新版 "one" & $(two); `three`';
  const { status, output } = await npmRun(['upload', '--', '--version', 'v2.3.4', '--desc', desc, '--robot', '7']);
  expect([status, output]).toEqual([0, expect.stringContaining('Uploaded 2.3.4')]);
  expect(standIn.uploads).toMatchObject([
    { pathname: '/wxa/ci/upload', query: { type: 'miniGame', appid: APPID, version: '2.3.4', desc, robot: '7' } },
  ]);
  expect(JSON.parse(readFileSync(join(checkout, 'project.private.config.json'), 'utf8'))).toEqual({ appid: APPID });
  await expectToBeThePackage(standIn.uploads[0]);
});

test("an error from an uploaded version is read with that version's source maps", async () => {
  expect((await npmRun(['upload', '--', '--version', '3.0.0'])).status).toBe(0);
  const lines = readFileSync(join(checkout, 'dist/game.js'), 'utf8').split('\n');
  const line = lines.findIndex((text) => text.includes('wx.getRealtimeLogManager'));
  const position = `game.js:${line + 1}:${lines[line].indexOf('wx.getRealtimeLogManager') + 1}`;
  const file = join(folderWith({ 'error.txt': `TypeError: 坏了\r\nreport@https://usr/${position}` }), 'error.txt');
  expect((await npmRun(['read-error', '--', '3.0.0', file])).output).toMatch(
    /坏了\nreport@src\/platform\/error-log\.ts:\d+/,
  );
  expect(await npmRun(['read-error', '--', '3.0.1', file])).toEqual({
    status: 1,
    output: expect.stringMatching(/no source maps for version 3\.0\.1\. It has: .*3\.0\.0/),
  });
});

test("upload takes its version from package.json and its description from the owner's commit, and its key from a Windows editor's .env", async () => {
  git(checkout, 'init');
  git(checkout, 'commit', '--allow-empty', '-m', 'Teach the bird 飞\n\nA body.');
  writeFileSync(
    join(checkout, '.env'),
    `\uFEFFWX_APPID = ${APPID}\r\nWX_PRIVATE_KEY="${privateKey.replaceAll('\n', '\r\n')}"\r\n`,
    'utf16le',
  );
  onTestFinished(() => rmSync(join(checkout, '.env')));
  expect((await npmRun(['upload'], {})).status).toBe(0);
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(standIn.uploads).toMatchObject([{ query: { version, desc: 'Teach the bird 飞', robot: '1' } }]);
});

test("an owner's npm settings and a proxy with a password do not stop an upload", async () => {
  standIn.login = 'me:p@ss/word';
  const { status, output } = await npmRun(['upload'], {
    ...CREDENTIALS,
    HTTPS_PROXY: standIn.url.replace('//', '//me:p%40ss%2Fword@'),
    npm_config_userconfig: join(folderWith({ npmrc: 'timeout=600\nsharp_binary_host=x\nlegacy-peer-deps' }), 'npmrc'),
    npm_config_build_from_source: 'true',
  });
  expect([status, standIn.uploads.length, output]).toEqual([0, 1, expect.not.stringMatching(/p(@|%40)ss/)]);
});

test('a frame that does not exist stops an upload and a dry run, though the types passed before', async () => {
  expect((await npmRun(['upload', '--', '--dry-run'])).status).toBe(0);
  const path = join(checkout, 'src/misspelt.ts');
  const entry = join(checkout, 'game.ts');
  const original = readFileSync(entry, 'utf8');
  onTestFinished(() => {
    writeFileSync(entry, original);
    rmSync(path);
  });
  writeFileSync(path, "import type { FrameName } from './ui/frames';\nexport const frame: FrameName = 'icon/nope';");
  writeFileSync(entry, `import './src/misspelt';\n${original}`);
  const refused = { status: 1, output: expect.stringMatching(/misspelt\.ts.*icon\/nope[\s\S]*nothing was sent/) };
  expect(await npmRun(['upload'])).toEqual(refused);
  expect(await npmRun(['preview', '--dry-run'])).toEqual(refused);
  expect(standIn.requests).toEqual([]);
});

test('preview shows the QR code in the terminal and saves it', async () => {
  const image = await qrCode('https://example.com/preview');
  standIn.qrImage = image.toString('base64');
  const { status, output } = await npmRun(['preview']);
  expect([status, readFileSync(join(checkout, 'out/preview-qr.jpg')).equals(image)]).toEqual([0, true]);
  expect(output.split('\n').filter((line) => line.includes('\u001b[40m')).length).toBeGreaterThan(20);
  expect(standIn.uploads).toMatchObject([{ pathname: '/wxa/ci/testSourceURL', query: { type: 'miniGame' } }]);
  await expectToBeThePackage(standIn.uploads[0]);
});

test('a preview whose picture cannot be drawn in the terminal still saves it', async () => {
  standIn.qrImage = Buffer.from('no picture').toString('base64');
  expect(await npmRun(['preview'])).toEqual({
    status: 0,
    output: expect.stringMatching(/could not be drawn here[\s\S]*preview-qr/),
  });
});

test.each([
  [['--', '--dry-run'], {}],
  [['--dry-run'], CREDENTIALS],
])('a dry run (%j) lists the files and sends nothing', async (flags, variables) => {
  const { status, output } = await npmRun(['upload', ...flags], variables);
  expect([status, output, standIn.requests]).toEqual([
    0,
    expect.stringMatching(/KB {2}game\.js[\s\S]*nothing was sent/),
    [],
  ]);
});

test.each([
  [
    'the allow-list',
    { refusal: { errCode: -10008, errMsg: 'invalid ip: 203.0.113.9' } },
    {},
    /not on the allow-list[\s\S]*203\.0\.113\.9/,
  ],
  ['a package too large', { refusal: { errCode: 80200, errMsg: 'source size exceed max limit' } }, {}, /too large/],
  ['the wrong key', {}, { WX_PRIVATE_KEY: newKeys().privateKey }, /did not accept the key/],
  ['no network', {}, { HTTPS_PROXY: 'http://127.0.0.1:1' }, /could not be reached/],
  ['a certificate that is not trusted', {}, { NODE_EXTRA_CA_CERTS: '' }, /could not be reached/],
  ['a proxy that wants a password', { login: 'me:secret' }, {}, /The proxy wants a name and a password/],
  ['an unknown refusal', { refusal: { errCode: 4242 } }, {}, /WeChat refused it[\s\S]*4242/],
  ['a silent server', { refusal: 'silence' }, {}, /did not answer within 3 s/],
])('%s ends the command, non-zero, with its remedy', async (_, behaviour, variables, remedy) => {
  Object.assign(standIn, behaviour);
  const timeout = behaviour.refusal === 'silence' ? '3' : '120';
  expect(await npmRun(['upload', '--', '--timeout', timeout], { ...CREDENTIALS, ...variables })).toEqual({
    status: 1,
    output: expect.stringMatching(remedy),
  });
});

test('on a fresh clone, help and every fault of the options or credentials come before any install or request', async () => {
  const clone = copyCheckout(folderWith(), { isInstalled: false });
  for (const [args, variables, status, message] of [
    [['preview', '--', '--help'], {}, 0, /Usage: npm run preview/],
    [['preview'], {}, 1, /WX_APPID is not set[\s\S]*WX_PRIVATE_KEY_PATH/],
    [['upload', '--', '--robot', '31'], CREDENTIALS, 1, /--robot takes a whole number from 1 to 30/],
    [['upload', '--', '--version', 'next'], CREDENTIALS, 1, /must look like 1\.2\.3/],
    [['upload', '--', '--dryrun'], CREDENTIALS, 1, /Unknown option '--dryrun'/],
    [['upload', '--dryrun'], CREDENTIALS, 1, /npm kept --dryrun for itself[\s\S]*PowerShell/],
    [['upload', '--robot=3'], CREDENTIALS, 1, /npm kept --robot=3 /],
    [['upload', '--desc', 'x'], CREDENTIALS, 1, /"x" is not an option.*PowerShell/],
    [['upload', '--check'], CREDENTIALS, 1, /npm kept --check /],
    [['preview', '--check'], CREDENTIALS, 1, /npm kept --check /],
  ]) {
    expect(await npmRun(args, variables, clone)).toEqual({ status, output: expect.stringMatching(message) });
  }
  expect([existsSync(join(clone, 'node_modules')), standIn.requests]).toEqual([false, []]);
});

test('the guard of these tests does stop a connection beyond loopback', async () => {
  const log = join(folderWith(), 'log');
  const script = "require('node:net').Socket.prototype.connect.call(null, { host: 'not-loopback.invalid' })";
  await run(process.execPath, ['--require', join(import.meta.dirname, 'loopback-only.cjs'), '-e', script], {
    env: { BLOCKED_CONNECTIONS_LOG: log },
  });
  expect(readFileSync(log, 'utf8')).toBe('not-loopback.invalid\n');
});

test('the phone check goes as a preview, and never as an upload', async () => {
  expect(await npmRun(['upload', '--', '--check'])).toEqual({
    status: 1,
    output: expect.stringContaining('cannot be uploaded'),
  });
  expect(standIn.requests).toEqual([]);

  standIn.qrImage = (await qrCode('https://example.com/check')).toString('base64');
  const warned = { status: 0, output: expect.stringContaining('Do not upload it from DevTools') };
  const problems = () => checkPackage(readPackage(join(checkout, 'dist')));
  expect(await npmRun(['preview', '--', '--check'])).toEqual(warned);
  expect(String(standIn.uploads[0].files.get('game.js'))).toContain(PHONE_CHECK_BANNER);
  expect(await npmRun(['build', '--chekc'])).toEqual({
    status: 1,
    output: expect.stringContaining('npm kept --chekc'),
  });
  for (const flags of [['--', '--check'], ['--check']]) expect(await npmRun(['build', ...flags])).toEqual(warned);
  expect(problems()).toContain('game.js is the phone check, not the game');

  // An upload builds afresh, whatever dist/ was left holding.
  expect((await npmRun(['upload'])).status).toBe(0);
  expect(problems()).toEqual([]);
  expect(String(standIn.uploads[1].files.get('game.js'))).not.toMatch(/phone.check/i);
});

test('the gallery goes as a preview, and never as an upload', async () => {
  for (const [args, message] of [
    [['upload', '--', '--gallery'], 'cannot be uploaded'],
    [['preview', '--gallery'], 'npm kept --gallery'],
    [['preview', '--', '--gallery', '--check'], 'choose --check or --gallery'],
  ]) {
    expect(await npmRun(args)).toEqual({ status: 1, output: expect.stringContaining(message) });
  }
  expect(standIn.requests).toEqual([]);

  standIn.qrImage = (await qrCode('https://example.com/gallery')).toString('base64');
  expect(await npmRun(['preview', '--', '--gallery'])).toEqual({
    status: 0,
    output: expect.stringContaining('Do not upload it from DevTools'),
  });
  const [{ files }] = standIn.uploads;
  const built = readPackage(join(checkout, 'dist'));
  expect(String(files.get('game.js'))).toContain(GALLERY_BANNER);
  // miniprogram-ci drops, without a word, any file whose suffix it does not know.
  expect([...files.keys()]).toEqual(expect.arrayContaining([...built.keys()]));
  expect(checkPackage(built)).toContain('game.js is the gallery, not the game');
});

test('on a Chinese system, a preview, an upload and a refusal are told in Chinese', async () => {
  const name = 'private.wxffffffffffffffff.key';
  const WX_PRIVATE_KEY_PATH = join(folderWith({ [name]: privateKey }), name);
  const inChinese = (args) => npmRun(args, { ...CHINESE_SYSTEM, WX_APPID: APPID, WX_PRIVATE_KEY_PATH });
  standIn.qrImage = (await qrCode('https://example.com/preview')).toString('base64');
  for (const [action, message] of [
    ['preview', /请用微信扫码/],
    ['upload', /整个包.*已上传.*密钥文件名里的 appid 是 wxf{16}.*正在检查类型.*正在发送/s],
  ]) {
    const { status, output } = await inChinese([action, '--', '--desc', '新版']);
    expect([status, output, englishLines(output)]).toEqual([0, expect.stringMatching(message), []]);
  }
  standIn.refusal = { errCode: -10008, errMsg: 'invalid ip: 203.0.113.9' };
  expect(await inChinese(['upload'])).toEqual({
    status: 1,
    output: expect.stringMatching(/不在白名单里.*原始提示：.*203\.0\.113\.9/s),
  });
});
