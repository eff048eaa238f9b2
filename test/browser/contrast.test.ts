import sharp from 'sharp';
import { expect, test } from 'vitest';
import { LEVEL_LIGHTS } from '../../assets/level-lights';
import { readLevels } from '../../scripts/assets/levels';
import { shoot } from '../../scripts/screenshots/shoot';
import { TestPhone } from '../../scripts/simulator/driver/test-phone';
import { flapsToText } from '../../src/formats/alphabet';
import { pixels } from '../../src/rules/field';
import { PIECES } from '../../src/rules/pieces';
import { DEVELOPMENT_PACKAGE } from '../support/build-packages';
import { useLab } from '../support/lab';

const lab = useLab(DEVELOPMENT_PACKAGE);
const POINTS_WIDE = 320;

/** The least difference in grey between the left side of a stalk on the screen and what is beside it. */
async function leastContrast(picture) {
  const { data, info } = await sharp(picture).greyscale().raw().toBuffer({ resolveWithObject: true });
  const scale = info.width / POINTS_WIDE;
  const grey = (x, y) => data[Math.round(y * scale) * info.width + Math.round(x * scale)];
  const stalks = (await new TestPhone(lab().ask, {}).screen()).filter(
    ({ name, left, right }) => name.endsWith('/stalk') && left > 10 && right < POINTS_WIDE,
  );
  const contrasts = [];
  for (const { left, top, bottom } of stalks) {
    // Between the score and the ground.
    for (let y = Math.max(top, 130); y < Math.min(bottom, 436); y += 6) {
      const across = [0.5, 1, 1.5, 2, 2.5].map((inward) => Math.abs(grey(left + inward, y) - grey(left - 2, y)));
      contrasts.push(Math.max(...across));
    }
  }
  expect(contrasts.length).toBeGreaterThan(10);
  return Math.min(...contrasts);
}

test.each(['dawn', 'day', 'dusk', 'night', 'spring', 'summer', 'autumn', 'winter'])(
  'in greyscale at %s, the side of a stalk stands out from whatever is behind it',
  async (scene) => expect(await leastContrast(await shoot(lab(), scene, 'small', 'en'))).toBeGreaterThan(60),
);

const litLevelsWithBamboo = readLevels().flatMap(({ course, flaps }, index) => {
  const gate = course.pieces.find(({ kind }) => PIECES[kind].gate);
  if (!gate || !LEVEL_LIGHTS[index]) return [];
  const tick = Math.round((gate.x - pixels(560)) / course.rules.scrollSpeed);
  return [{ level: index + 1, flaps: flapsToText(flaps), tick }];
});

test.each(litLevelsWithBamboo)('in greyscale, a stalk stands out in the light of level $level', async (where) => {
  const query = `screen=level&${new URLSearchParams(where)}`;
  const entrance = await lab().ask('entranceOf', { target: 'chat', query, hasTicket: false });
  const phone = await lab().phone({ device: 'small', entrance, launchFrames: 8 });
  expect(await leastContrast(await phone.screenshot())).toBeGreaterThan(60);
});
