import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { join, relative } from 'node:path';
import { readOwner } from '../assets/owner.mjs';
import { buildPackage } from '../build/build';
import { replacePackage, sizeOf } from '../build/package-files';
import { kilobytes, readArguments, runCommand, wholeNumber } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';
import { GENERATED, OUT } from '../lib/paths.mjs';
import { refuseSwallowedOptions } from '../lib/swallowed-options.mjs';
import { LOOPBACK } from '../simulator/server';
import { drawIcons } from './icons';
import { invitation } from './invitation';
import { serveSite } from './server';
import { siteOf } from './site';

const USAGE = translated(
  `
Usage: npm run web -- [--serve] [--host] [--port N]

Writes the web edition into out/web/: a static site, for any folder of any host.

  --serve   then serve it, to this computer only
  --host    serve it to the whole network, and print a QR code for a phone
  --port N  serve it on this port (8081 by default)
`,
  `
用法：npm run web -- [--serve] [--host] [--port N]

把网页版写入 out/web/。它是静态网站，可以放在任何主机的任何目录下。

  --serve   然后启动服务，仅限本机访问
  --host    向所在网络提供服务，并显示给手机扫的二维码
  --port N  使用这个端口（默认 8081）
`,
);
const OPTIONS = { serve: { type: 'boolean' }, host: { type: 'boolean' }, port: { type: 'string' } } as const;
const FOLDER = join(OUT, 'web');
/** Not dist/, which DevTools may have open. */
const RELEASE = join(GENERATED, 'web-release');
const EVERY_INTERFACE = '0.0.0.0';

await runCommand(async () => {
  const { values } = readArguments(USAGE, OPTIONS);
  refuseSwallowedOptions('web', Object.keys(OPTIONS), '--serve');
  const wantedPort = wholeNumber('--port', values.port ?? '8081', 0, 65_535);
  const release = await buildPackage(RELEASE, 'release');
  const owner = readOwner();
  const site = await siteOf(release, owner, await drawIcons(owner.name));
  replacePackage(site, FOLDER);
  const [where, size] = [relative(process.cwd(), FOLDER), kilobytes(sizeOf(site))];
  console.log(translated(`The web edition is in ${where} (${size}).`, `网页版已写入 ${where}（${size}）。`));
  // refuseSwallowedOptions lets this one through when npm has kept it.
  if (!(values.serve || values.host || values.port || process.env.npm_config_serve === 'true')) return;

  const server = await serveSite(site, wantedPort, values.host ? EVERY_INTERFACE : LOOPBACK);
  const { port } = server.address() as AddressInfo;
  const url = `http://${LOOPBACK}:${port}/`;
  console.log(translated(`Play it at ${url} (Ctrl+C stops it).`, `打开 ${url} 即可游玩（按 Ctrl+C 停止）。`));
  if (values.host) console.log(invitation(networkInterfaces(), port));
});
