// The version and description of an upload whose options give none.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { readOwner } from '../assets/owner.mjs';
import { readJsonObject } from '../lib/text-file.mjs';

export const VERSION = /^v?(\d+\.\d+\.\d+[\w.+-]*)$/;
const LONGEST_DESCRIPTION = 100;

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

/**
 * The subject of the commit that is checked out, if the owner wrote it. The reflog shows that, because it never leaves
 * its copy: a commit that came by a clone, pull, merge or cherry-pick is not listed there as a "commit".
 * @type {(folder: string) => string}
 */
function ownSubject(folder) {
  // A download may have been unpacked inside a repository that is about something else.
  if (git(folder, 'rev-parse', '--show-prefix') !== '') return '';
  const head = git(folder, 'rev-parse', 'HEAD');
  const madeHere = git(folder, 'log', '--walk-reflogs', '-E', '--grep-reflog=^commit( \\(initial\\))?:', '--format=%H');
  return head && madeHere.includes(head) ? git(folder, 'log', '-1', '--format=%s') : '';
}

/**
 * The subject of the owner's own commit, or else the game's name and version. `npm version` writes only a number.
 * @type {(folder: string, version: string) => string}
 */
export function defaultDescription(folder, version) {
  const subject = ownSubject(folder);
  if (subject && !VERSION.test(subject)) return [...subject].slice(0, LONGEST_DESCRIPTION).join('');
  return `${readOwner(join(folder, 'assets/owner.json')).name} ${version}`;
}
