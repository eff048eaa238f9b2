import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/lib/paths.mjs';
import { defaultDescription, defaultVersion } from '../../scripts/release/defaults.mjs';
import { folderWith } from '../support/temporary';
import { git } from './checkout';

test("the version is the pushed tag's, or a tag's on this commit, or package.json's", () => {
  const folder = folderWith({ 'package.json': '{"version":"1.0.0"}' });
  expect(defaultVersion({}, folder)).toBe('1.0.0');
  git(folder, 'init');
  git(folder, 'commit', '--allow-empty', '-m', 'First');
  git(folder, 'tag', 'nightly');
  expect(defaultVersion({}, folder)).toBe('1.0.0');
  git(folder, 'tag', 'v1.4.0');
  expect([
    defaultVersion({}, folder),
    defaultVersion({ GITHUB_REF_TYPE: 'tag', GITHUB_REF_NAME: 'v2.0.0' }, folder),
  ]).toEqual(['v1.4.0', 'v2.0.0']);
});

test("the description is the name and version, unless the commit is the owner's own and says something", () => {
  const commit = (folder, ...args) => git(folder, 'commit', '--allow-empty', ...args);
  const ours = folderWith({ 'assets/owner.json': '{}' });
  const download = join(folderWith(), 'game');
  cpSync(ours, download, { recursive: true });
  expect(defaultDescription(download, '1.0.0')).toBe('点点鸟 1.0.0');
  git(join(download, '..'), 'init');
  commit(join(download, '..'), '-m', 'Something else');
  expect(defaultDescription(download, '1.0.0')).toBe('点点鸟 1.0.0');

  git(ours, 'init');
  git(ours, 'add', '.');
  commit(ours, '-m', 'Our last commit');
  const clone = folderWith();
  git(ours, 'clone', '.', clone);
  writeFileSync(join(clone, 'assets/owner.json'), '{"name":"竹林飞雀"}');
  const described = () => defaultDescription(clone, '1.0.1');
  expect(described()).toBe('竹林飞雀 1.0.1');
  commit(ours, '-m', 'Our update');
  git(clone, 'pull', '--ff-only');
  expect(described()).toBe('竹林飞雀 1.0.1');
  commit(clone, '--amend', '--no-edit', '--all');
  expect(described()).toBe('竹林飞雀 1.0.1');

  commit(clone, '-m', '填写备案号');
  expect(described()).toBe('填写备案号');
  git(clone, 'checkout', '-b', 'later');
  expect(described()).toBe('填写备案号');
  commit(clone, '-m', '长'.repeat(101));
  expect(described()).toBe('长'.repeat(100));
  // What `npm version` commits.
  commit(clone, '-m', '1.0.1');
  expect(described()).toBe('竹林飞雀 1.0.1');
});

test('git ignores credentials under the names that editors give them, and keeps the template', () => {
  const names = ['.env', '.env.txt', 'env.txt', '.env.local', 'a.key', 'a.key.txt', 'a.pem', '._a.svg', '.env.example'];
  const files = Object.fromEntries(names.map((name) => [name, '']));
  const folder = folderWith({ ...files, '.gitignore': readFileSync(join(ROOT, '.gitignore')) });
  git(folder, 'init');
  expect(git(folder, 'ls-files', '--others', '--exclude-standard')).toBe('.env.example\n.gitignore\n');
});
