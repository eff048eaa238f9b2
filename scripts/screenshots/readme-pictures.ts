import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { replay } from '../../src/rules/run';
import { flightOf } from '../fairness/sample-run';
import { ROOT } from '../lib/paths.mjs';
import type { Lab } from '../simulator/driver/lab';
import { layOutContactSheet } from './contact-sheet';
import { framed, shoot } from './shoot';

const FOLDER = join(ROOT, 'docs/images');
const TICKS_PER_PICTURE = 3;

/** Real play, by taps, from just before the first gate to the result. */
async function film(lab: Lab, language: string): Promise<Buffer[]> {
  const run = flightOf('classic', 11, 2);
  const phone = await lab.phone({ device: 'small', language });
  const pictures: Buffer[] = [];
  let tick = 130;
  await phone.fly(run, 0, tick);
  for (const crash = replay(run).tick; tick < crash + 90; tick += TICKS_PER_PICTURE) {
    const last = tick + TICKS_PER_PICTURE - 1;
    await phone.fly(run, tick, last);
    if (run.flaps.includes(last)) await phone.tap();
    pictures.push(
      await sharp(await phone.screenshot())
        .resize({ height: 356 })
        .png()
        .toBuffer(),
    );
  }
  return pictures;
}

async function makePictures(lab: Lab, language: string, suffix: string): Promise<void> {
  const strip: Buffer[] = [];
  for (const scene of ['title', 'summer', 'scroll', 'lanterns', 'flock-race', 'winter', 'result'] as const) {
    strip.push(await framed(await shoot(lab, scene, 'iphone', language), 'iphone', 700));
  }
  await (await layOutContactSheet([strip], '#00000000'))
    .png({ palette: true, dither: 0.6 })
    .toFile(join(FOLDER, `screens${suffix}.png`));
  const pictures = await film(lab, language);
  const delay = pictures.map(() => (TICKS_PER_PICTURE * 1000) / 60);
  await sharp(pictures, { join: { animated: true } })
    .gif({ delay, loop: 0, dither: 0, interFrameMaxError: 5 })
    .toFile(join(FOLDER, `play${suffix}.gif`));
}

/** Each README's strip and animation, in that README's language. */
export async function makeReadmePictures(lab: Lab): Promise<void> {
  mkdirSync(FOLDER, { recursive: true });
  await makePictures(lab, 'en', '');
  await makePictures(lab, 'zh_CN', '.zh-CN');
}
