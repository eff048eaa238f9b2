// The child process that send.ts starts: one call to miniprogram-ci.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { awaitHandshakes } from './proxy-tunnel.mjs';

/** Not named `require`, which the type checker would follow into packages that may not be installed yet. */
const load = createRequire(import.meta.url);
const QR_DRAWING_MS = 10_000;

/** @type {(news: import('./send').SenderMessage) => void} */
const tell = (news) => void process.send?.(news);

/** @type {(error: unknown) => void} */
const fail = (error) => tell({ code: Object(error).code, message: String(Object(error).message ?? error) });

/**
 * miniprogram-ci gives a file or terminal text, not both, so its own converter makes the text from the file.
 * That throws outside its promise on a picture that it cannot read.
 * @type {(image: string) => Promise<string | undefined>}
 */
function drawForTerminal(image) {
  return new Promise((done) => {
    const giveUp = () => done(undefined);
    process.off('uncaughtException', fail).on('uncaughtException', giveUp);
    setTimeout(giveUp, QR_DRAWING_MS);
    load('miniprogram-ci/dist/ci/utils/terminalQrcode').generateTerminalQrcode(image).then(done, giveUp);
  });
}

/** @type {(job: import('./send').Job) => Promise<import('./send').Sent>} */
async function call({ action, appid, privateKey, projectPath, version, description, robot }) {
  const ci = load('miniprogram-ci');
  awaitHandshakes(load('tunnel-agent'));
  const proxy = process.env.HTTPS_PROXY ?? process.env.https_proxy;
  if (proxy) ci.proxy(proxy);
  const seen = new Set();
  const request = {
    // Without the type, it goes out as a mini-program.
    project: new ci.Project({ appid, privateKey, projectPath, type: 'miniGame' }),
    version,
    desc: description,
    robot,
    setting: { es6: false, minify: false },
    // The object-storage client ignores the proxy, and is meant for far larger packages.
    useCOS: false,
    /** @type {(update: string | { message: string }) => void} */
    onProgressUpdate(update) {
      const progress = typeof update === 'string' ? update : update.message;
      if (!seen.has(progress)) tell({ progress });
      seen.add(progress);
    },
  };
  if (action === 'upload') {
    await ci.upload(request);
    return {};
  }
  const qrcodeOutputDest = resolve('qr-code');
  await ci.preview({ ...request, qrcodeFormat: 'image', qrcodeOutputDest });
  const qrImage = readFileSync(qrcodeOutputDest, 'base64');
  return { qrImage, qrText: await drawForTerminal(qrImage) };
}

process.on('uncaughtException', fail);
process.on('disconnect', () => process.exit(1));
process.once('message', (job) => call(/** @type {import('./send').Job} */ (job)).then((sent) => tell({ sent }), fail));
