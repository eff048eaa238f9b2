import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { buildAssets } from '../assets/build';
import { buildPackage, PHONE_CHECK_WARNING } from '../build/build';
import { listSizes } from '../build/package-files';
import { writePrivateConfig } from '../build/private-config';
import { keepMaps } from '../errors/kept-maps';
import { buildGallery, GALLERY_WARNING } from '../gallery/build';
import { ensureInstalled } from '../lib/install.mjs';
import { translated } from '../lib/language.mjs';
import { DIST, OUT, ROOT } from '../lib/paths.mjs';
import { withProgress } from '../lib/progress.mjs';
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

function subjectOf({ action, version, isCheck, isGallery }: Options): string {
  if (action === 'upload') return translated(`version ${version}`, `版本 ${version}`);
  if (isGallery) return translated('a preview of the gallery', '示例集的预览');
  return isCheck ? translated('a preview of the phone check', '真机检查包的预览') : translated('a preview', '预览');
}

function summaryOf(options: Options): string {
  const { robot, description } = options;
  const subject = subjectOf(options);
  return translated(
    `${subject}, as robot ${robot}: ${description}`,
    `${subject}，机器人 ${robot}，描述：${description}`,
  );
}

/** Builds, checks and, given credentials, sends. */
export async function release(options: Options, credentials: Credentials | undefined): Promise<void> {
  const { action, version, isCheck, isGallery } = options;
  await buildAssets();
  await checkTypes();
  const files = await withProgress(translated('Building and checking the package', '正在构建并检查游戏包'), () =>
    isGallery && action === 'preview'
      ? buildGallery(DIST)
      : buildPackage(DIST, isCheck && action === 'preview' ? 'check' : 'release'),
  );
  console.log(listSizes(files));
  if (isCheck) console.warn(PHONE_CHECK_WARNING);
  if (isGallery) console.warn(GALLERY_WARNING);
  const summary = summaryOf(options);
  if (!credentials) {
    console.log(
      translated(
        `Dry run: nothing was sent. It would be ${summary}`,
        `演练结束，没有发送任何内容。正式运行时会发送：${summary}`,
      ),
    );
    return;
  }

  writePrivateConfig(ROOT, credentials.appid);
  // An old code must not be taken for this run's.
  if (action === 'preview') for (const path of Object.values(QR_FILES)) rmSync(path, { force: true });
  await ensureInstalled(
    join(ROOT, 'scripts/release'),
    translated(
      'miniprogram-ci (only the first time; it takes a minute or two)',
      '上传工具 miniprogram-ci（约 275 MB，只装一次，需要一两分钟）',
    ),
  );
  console.log(translated(`Sending to ${credentials.appid} ${summary}`, `发送到 ${credentials.appid}：${summary}`));
  const { qrImage, qrText } = await withProgress(translated('Sending', '正在发送'), () =>
    send(files, options, credentials),
  );
  if (qrImage) {
    console.log(qrText ?? translated('The QR code could not be drawn here.', '二维码无法在这里显示。'));
    const saved = saveQrCode(Buffer.from(qrImage, 'base64'));
    console.log(
      translated(`Scan it with WeChat. It is also saved as ${saved}`, `请用微信扫码。二维码也保存在 ${saved}`),
    );
  } else {
    keepMaps(version);
    console.log(
      translated(
        `Uploaded ${version}. Try it or submit it for review at mp.weixin.qq.com, under 管理 > 版本管理.`,
        `已上传 ${version}。请到 mp.weixin.qq.com 的 管理 > 版本管理 里设为体验版，或提交审核。`,
      ),
    );
  }
}
