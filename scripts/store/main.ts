import { join, relative } from 'node:path';
import { screenshots } from '../../assets/store';
import { type Owner, readOwner } from '../assets/owner.mjs';
import { type Files, writeFiles } from '../build/package-files';
import { kilobytes, readArguments, runCommand } from '../lib/cli.mjs';
import { guide, translated } from '../lib/language.mjs';
import { OUT } from '../lib/paths.mjs';
import { withProgress } from '../lib/progress.mjs';
import { openScreenshotLab } from '../screenshots/screenshot-lab';
import { removeOldScreenshots } from './old-screenshots';
import { storePapers } from './papers';

const USAGE = translated(
  `
Usage: npm run store

Writes what WeChat's console asks for into out/store/, with the name in assets/owner.json: the icon, a screenshot of
each feature, and descriptions in Chinese for the listing and for review. The screenshots need Chrome, Chromium or Edge.
`,
  `
用法：npm run store

按 assets/owner.json 里的名字，把微信后台要的材料写入 out/store/：图标、每项功能的截图、小游戏介绍和审核说明。
截图需要电脑上装有 Chrome、Chromium 或 Edge。
`,
);
const FOLDER = join(OUT, 'store');

function write(files: Files): void {
  writeFiles(files, FOLDER);
  for (const [file, bytes] of files)
    console.log(`${relative(process.cwd(), join(FOLDER, file))}  ${kilobytes(bytes.length)}`);
}

async function writeScreenshots(owner: Owner): Promise<void> {
  const { lab } = await openScreenshotLab();
  try {
    // Imported late, because it imports .generated/assets, which opening the lab writes.
    const { takeScreenshot } = await import('./stagings');
    const wanted = screenshots(owner);
    await withProgress(translated('Taking the screenshots', '正在截图'), async (report) => {
      for (const [index, { name, file }] of wanted.entries()) {
        write(new Map([[file, await takeScreenshot(lab, name)]]));
        report(index + 1, wanted.length);
      }
    });
  } finally {
    await lab.close();
  }
}

await runCommand(async () => {
  readArguments(USAGE, {});
  const owner = readOwner();
  // These come first, so that an owner with no browser still gets them.
  write(await storePapers(owner));
  removeOldScreenshots(FOLDER);
  await writeScreenshots(owner);
  console.log(
    translated(
      `Done. ${guide()} says where these go in WeChat's console.`,
      `完成。这些材料在微信后台的什么地方填写，见 ${guide()}。`,
    ),
  );
});
