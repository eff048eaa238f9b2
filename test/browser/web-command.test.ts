import { spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { renderUnicodeCompact } from 'uqr';
import { expect, onTestFinished, test } from 'vitest';
import { readPackage } from '../../scripts/build/package-files';
import { DIST, filesBelow, OUT, ROOT } from '../../scripts/lib/paths.mjs';
import { invitation } from '../../scripts/web/invitation';
import { eventually } from '../support/web';

test('"npm run web" writes the release byte for byte, leaves dist/ alone, and serves only the site', async () => {
  const writtenAt = () => filesBelow(DIST).map((path) => [path, statSync(join(DIST, path)).mtimeMs]);
  const before = writtenAt();
  const command = spawn(process.execPath, ['--import', 'tsx', 'scripts/web/main.ts', '--serve', '--port', '0'], {
    cwd: ROOT,
  });
  onTestFinished(() => void command.kill());
  let said = '';
  for (const output of [command.stdout, command.stderr]) output.on('data', (text) => (said += text));
  await eventually(() => said).toMatch(/http:\/\/127\.0\.0\.1:\d+\//);

  const site = readPackage(join(OUT, 'web'));
  const differing = [...readPackage(DIST)].filter(([path, bytes]) => !site.get(path)?.equals(bytes));
  expect(differing.map(([path]) => path)).toEqual(['open-data/index.js']);
  expect(writtenAt()).toEqual(before);
  const [url] = /http:\S+/.exec(said);
  expect(await (await fetch(`${url}?f=1`)).text()).toBe(String(site.get('index.html')));
  expect((await fetch(`${url}package.json`)).status).toBe(404);
});

test("the QR code has the home network's address, and no code is drawn without a network", () => {
  const at = (address, internal = false) => [{ address, family: 'IPv4', internal }];
  const lo = at('127.0.0.1', true);
  const said = invitation({ lo, docker: at('172.17.0.1'), wifi: at('192.168.1.5') }, 8081);
  expect(said.match(/http\S+/g)).toEqual(['http://192.168.1.5:8081/', 'http://172.17.0.1:8081/']);
  for (const row of renderUnicodeCompact('http://192.168.1.5:8081/', { border: 2 }).split('\n'))
    expect(said).toContain(row);
  expect(invitation({ lo }, 8081)).toContain('no network');
});
