import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { buildAssets } from '../assets/build';
import { buildPackage, PHONE_CHECK_WARNING } from '../build/build';
import { listSizes } from '../build/package-files';
import { writePrivateConfig } from '../build/private-config';
import { buildGallery, GALLERY_WARNING } from '../gallery/build';
import { ensureInstalled } from '../lib/install.mjs';
import { DIST, OUT, ROOT } from '../lib/paths.mjs';
import type { Credentials } from './credentials.mjs';
import type { Options } from './options.mjs';
import { send } from './send';
import { checkTypes } from './type-check';

const QR_FILES = { png: join(OUT, 'preview-qr.png'), jpg: join(OUT, 'preview-qr.jpg') };

function saveQrCode(image: Buffer): string {
  const path = image.includes('PNG') && image[0] === 0x89 ? QR_FILES.png : QR_FILES.jpg;
  mkdirSync(OUT, { recursive: true });
  writeFileSync(path, image);
  return relative(process.cwd(), path);
}

/** Builds, checks and, given credentials, sends. */
export async function release(options: Options, credentials: Credentials | undefined): Promise<void> {
  const { action, version, description, robot, isCheck, isGallery } = options;
  await buildAssets();
  checkTypes();
  console.log('Building and checking the package...');
  const files =
    isGallery && action === 'preview'
      ? await buildGallery(DIST)
      : await buildPackage(DIST, isCheck && action === 'preview' ? 'check' : 'release');
  console.log(listSizes(files));
  if (isCheck) console.warn(PHONE_CHECK_WARNING);
  if (isGallery) console.warn(GALLERY_WARNING);
  const subject = isGallery ? ' of the gallery' : isCheck ? ' of the phone check' : '';
  const summary = `${action === 'upload' ? `version ${version}` : `a preview${subject}`}, as robot ${robot}: ${description}`;
  if (!credentials) {
    console.log(`Dry run: nothing was sent. It would be ${summary}`);
    return;
  }

  writePrivateConfig(ROOT, credentials.appid);
  // An old code must not be taken for this run's.
  if (action === 'preview') for (const path of Object.values(QR_FILES)) rmSync(path, { force: true });
  ensureInstalled(join(ROOT, 'scripts/release'), 'miniprogram-ci (only the first time; it takes a minute or two)');
  console.log(`Sending to ${credentials.appid} ${summary}`);
  const { qrImage, qrText } = await send(files, options, credentials);
  if (qrImage) {
    console.log(qrText ?? 'The QR code could not be drawn here.');
    console.log(`Scan it with WeChat. It is also saved as ${saveQrCode(Buffer.from(qrImage, 'base64'))}`);
  } else {
    console.log(`Uploaded ${version}. Try it or submit it for review at mp.weixin.qq.com, under 管理 > 版本管理.`);
  }
}
