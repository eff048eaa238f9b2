import { join, relative } from 'node:path';
import { SCREENSHOTS } from '../../assets/store';
import { readOwner } from '../assets/owner.mjs';
import { writeFiles } from '../build/package-files';
import { kilobytes, readArguments, runCommand } from '../lib/cli.mjs';
import { OUT } from '../lib/paths.mjs';
import { openScreenshotLab } from '../screenshots/screenshot-lab';
import { screenshotFile, storePapers } from './papers';

const USAGE = `
Usage: npm run store

Writes what WeChat's console asks for into out/store/, with the name in assets/owner.json: the icon, screenshots of
play, and descriptions in Chinese for the listing and for review. The screenshots need Chrome, Chromium or Edge.
`;
const FOLDER = join(OUT, 'store');

function write(file: string, bytes: Uint8Array): void {
  writeFiles(new Map([[file, bytes]]), FOLDER);
  console.log(`${relative(process.cwd(), join(FOLDER, file))}  ${kilobytes(bytes.length)}`);
}

await runCommand(async () => {
  readArguments(USAGE, {});
  // These come first, so that an owner with no browser still gets them.
  for (const [file, bytes] of await storePapers(readOwner())) write(file, bytes);
  const { lab, shoot } = await openScreenshotLab();
  try {
    for (const scene of Object.keys(SCREENSHOTS) as (keyof typeof SCREENSHOTS)[])
      write(screenshotFile(scene), await shoot(lab, scene, 'devtools', 'zh_CN'));
  } finally {
    await lab.close();
  }
});
