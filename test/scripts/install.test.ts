import { execFile } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/lib/paths.mjs';
import { folderWith } from '../support/temporary';

const LOCKED = JSON.stringify({ packages: { 'node_modules/some': { version: '1.0.0' } } });
/** Like npm, it takes a while and writes its record last. */
const NPM = `const fs = require('node:fs');
  fs.appendFileSync('installs', 'x');
  if (process.env.FAULT === 'killed') process.kill(Number(process.env.CALLER), 'SIGKILL');
  if (process.env.FAULT) throw new Error('no network');
  setTimeout(() => fs.cpSync('package-lock.json', 'node_modules/.package-lock.json'), 300);`;

function project() {
  const folder = folderWith({
    'package-lock.json': LOCKED,
    'npm.cjs': NPM,
    'bin/npm': '#!/bin/sh\nexec node npm.cjs\n',
    'bin/npm.cmd': '@node npm.cjs\r\n',
  });
  chmodSync(join(folder, 'bin/npm'), 0o755);
  const script = `import { ensureInstalled } from '${pathToFileURL(join(ROOT, 'scripts/lib/install.mjs'))}';
    process.env.CALLER = process.pid;
    await ensureInstalled('.', 'some');`;
  const env = { ...process.env, PATH: join(folder, 'bin') + delimiter + process.env.PATH };
  const said = [];
  return {
    said,
    installs: () => readFileSync(join(folder, 'installs'), 'utf8').length,
    install: (FAULT = '') =>
      new Promise((resolve) =>
        execFile(
          process.execPath,
          ['--input-type=module', '-e', script],
          { cwd: folder, env: { ...env, FAULT } },
          (error, _, stderr) => {
            said.push(stderr);
            resolve(error ? 'failed' : 'done');
          },
        ),
      ),
  };
}

test('commands that start together on a fresh clone install once', async () => {
  const { install, installs } = project();
  expect(await Promise.all([install(), install(), install()])).toEqual(['done', 'done', 'done']);
  expect(installs()).toBe(1);
});

test.each(['refused', 'killed'])('an install that was %s does not hold up the next', async (fault) => {
  const { install, installs } = project();
  expect([await install(fault), await install()]).toEqual(['failed', 'done']);
  expect(installs()).toBe(2);
});

test("a failed install shows npm's own message", async () => {
  const { install, said } = project();
  await install('refused');
  expect(said[0]).toMatch(/^Installing some\.\.\.\n.*Error: no network.*Installing some failed/s);
});
