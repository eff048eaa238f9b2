import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../support/temporary';
import { CHINESE_SYSTEM, cleanEnvironment, copyCheckout, englishLines, run, runNpm } from './checkout';

const env = { ...cleanEnvironment(), ...CHINESE_SYSTEM, npm_config_update_notifier: 'false' };
const checkout = mkdtempSync(join(tmpdir(), 'tap-bird-chinese-'));
beforeAll(() => void copyCheckout(checkout, { isInstalled: true }));
afterAll(() => rmSync(checkout, { recursive: true }));

const npmRun = (args, cwd = checkout) => runNpm('npm', ['run', '--silent', ...args.split(' ')], { cwd, env });

function expectChinese({ status, output }, expectedStatus, message) {
  expect([status, output, englishLines(output)]).toEqual([expectedStatus, expect.stringMatching(message), []]);
}

test.each([
  ['start -- --help', 0, /用法：npm start/],
  ['start -- --prot 1', 1, /没有 --prot 这个选项/],
  ['start -- --port', 1, /--port 后面缺少值/],
  ['start -- --port --dist', 1, /--port 后面缺少值。如果值就是 --dist/],
  ['dev -- --package x', 1, /不能和 --dist 一起用/],
  ['build -- --check=1', 1, /--check 后面不能带值/],
  ['build -- ——check', 1, /“——check”不是选项/],
  ['build -- --check', 0, /整个包.*现在是真机检查包/s],
  ['preview -- --help', 0, /用法：npm run preview/],
  ['preview', 1, /还没有设置 WX_APPID.*还没有设置上传密钥.*docs\/release\.zh-CN\.md/s],
  ['upload --dryrun', 1, /--dryrun 被 npm 自己留下了/],
  ['upload -- --robot 31', 1, /须为 1 到 30 的整数/],
])('npm run %s answers in Chinese', async (args, status, message) => {
  expectChinese(await npmRun(args), status, message);
});

test('npm run dev says in Chinese where the game is', async () => {
  const args = ['--import', 'tsx', 'scripts/start.ts', '--dist', '--no-open', '--port', '0'];
  const server = spawn(process.execPath, args, { cwd: checkout, env });
  onTestFinished(() => void server.kill());
  const [warning, address] = await Promise.all([once(server.stderr, 'data'), once(server.stdout, 'data')]);
  expect(String(warning)).toMatch(/\p{Script=Han}/u);
  expect(String(address)).toMatch(/已启动：http:\/\/127\.0\.0\.1:\d+\/ /);
});

test('the bundled tap-bird answers in Chinese', async () => {
  expect((await npmRun('prepare')).status).toBe(0);
  const options = { cwd: folderWith(), env };
  const tapBird = (...args) => run(process.execPath, [join(checkout, '.generated/tap-bird.js'), ...args], options);
  expectChinese(await tapBird('export', 'game'), 0, /作为小游戏导入/);
  expectChinese(await tapBird('export', 'game'), 1, /已经有内容/);
  expectChinese(await tapBird('play'), 1, /没有“play”这个命令.*用法：/s);
});

test('a full-width comma in owner.json is named before anything is installed', async () => {
  const clone = copyCheckout(folderWith(), { isInstalled: false });
  writeFileSync(join(clone, 'assets/owner.json'), '{\n  "name": "竹林飞雀"，\n  "ageRating": "8+"\n}');
  expectChinese(await npmRun('upload -- --dry-run', clone), 1, /owner\.json：第 2 行第 17 列是 ，/);
  expect(existsSync(join(clone, 'node_modules'))).toBe(false);
});
