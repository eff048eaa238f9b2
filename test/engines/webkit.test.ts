import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { DIST } from '../../scripts/lib/paths.mjs';
import { Lab } from '../../scripts/simulator/driver/lab';
import { TEST_DATE } from '../../scripts/simulator/driver/test-phone';
import { WebKit } from '../../scripts/simulator/driver/webkit';
import { Colour } from '../../src/ui/colours';
import { countColour, difference, expectNoProblems, linesOn, namesOn, useLab, useWebKitLab } from '../support/lab';
import { scoreTen, TEN, VERMILION } from '../support/score-ten';

// JavaScriptCore then prints a line for each function that it compiles to machine code.
beforeAll(() => void vi.stubEnv('JSC_reportCompileTimes', 'true'));
afterAll(() => void vi.unstubAllEnvs());
const COMPILED = /Optimized .+ into \d+ bytes/;

const lab = useWebKitLab();

test('an autopilot scores 10 by taps, with sound, and its best outlasts a relaunch', async () => {
  const phone = await lab().phone();
  expect(await namesOn(phone)).toContain('logo/branch');
  await scoreTen(phone);
  expect((await phone.report()).sounds.filter(({ path }) => path.includes('point'))).toHaveLength(10);
  await expectNoProblems(phone);

  await phone.relaunch();
  expect(await linesOn(phone)).toContain('Best 10');
  await expectNoProblems(phone);
});

test('the ranking draws friends and the score that was just flown', async () => {
  await lab().ask('setFriends', await lab().ask('madeUpFriends', 3, TEST_DATE));
  const phone = await lab().phone({ hasConsented: true, save: { settings: { rankings: true } } });
  await phone.play(flightOf('classic', 31, 3));
  await phone.press('icon/ranking');
  await phone.step(30);
  expect((await phone.report()).sharedText.join(' ')).toMatch(/Willow.* Me 3$/);
  expect(JSON.parse((await lab().ask('cloudOf', phone.player))[0].value).wxgame.score).toBe(3);
  // Only the shared canvas has the first place's gold disc.
  expect(await countColour(await phone.screenshot(), Colour.gold)).toBeGreaterThan(2000);
  await expectNoProblems(phone);
});

describe('beside Chromium', () => {
  const chromium = useLab();

  test('a moment of Seasons is the same picture', async () => {
    const pictureIn = async (each) => {
      const phone = await each.phone({ device: 'small' });
      await phone.setSeed(31);
      await phone.press('icon/daily', 'icon/seasons');
      await phone.fly(flightOf('seasons', 31, 10), 0, 640);
      return phone.screenshot();
    };
    expect(await difference(await pictureIn(lab()), await pictureIn(chromium()))).toBeLessThan(0.001);
  });

  test('a shared run is the same link, and its card opens the challenge', async () => {
    const cardIn = async (each) => {
      const phone = await each.phone();
      await phone.play(TEN);
      await phone.press('icon/share');
      await expectNoProblems(phone);
      return (await phone.host()).cards[0];
    };
    const [card, other] = [await cardIn(lab()), await cardIn(chromium())];
    expect(card.query).toBe(other.query);
    expect(await countColour(card.image, VERMILION)).toBeGreaterThan(300);
    const friend = await lab().phone({ player: 'B', entrance: await lab().ask('entranceOf', card) });
    expect(await linesOn(friend)).toContain('Score to beat 10');
    await expectNoProblems(friend);
  });
});

test('the JIT is off: a flight compiles nothing here, and does where the JIT is allowed', async () => {
  const control = await Lab.openWebKit(DIST, { hasJit: true });
  onTestFinished(() => control.close());
  for (const each of [lab(), control]) await (await each.phone()).fly(TEN, 0, 200);
  await expect.poll(() => control.webKit.log, { timeout: 30_000 }).toMatch(COMPILED);
  expect(lab().webKit.log).not.toMatch(COMPILED);
});

test("with no WebGL in workers, a person's page says so and plays in a window", async () => {
  const { webKit, simulator } = lab();
  onTestFinished(() => webKit.goto(`${simulator.url}simulator/bridge.html`));
  await webKit.goto(simulator.url);
  const slow = { timeout: 90_000, interval: 400 };
  const picture = async () => Buffer.from(await webKit.send('screenshot'), 'base64');
  await expect.poll(async () => countColour(await picture(), Colour.vermilion), slow).toBeGreaterThan(300);
  expect(await webKit.evaluate('document.body.innerText')).toContain('the game runs in a window');

  const space = ['keyDown', 'keyUp'].map((type) => ({ type, value: ' ' }));
  // A slow machine may stall into a pause, which another press resumes.
  const pressAndLook = async () => {
    await webKit.send('actions', { actions: [{ type: 'key', id: 'keys', actions: space }] });
    return webKit.evaluate(`localStorage.getItem('tap-bird Player A') ?? ''`);
  };
  await expect.poll(pressAndLook, { ...slow, interval: 3000 }).toContain('flights');
  expect(await webKit.evaluate(`document.getElementById('problem').textContent`)).toBe('');
});

test('without its tools, WebKit says what to install', async () => {
  const { PATH } = process.env;
  vi.stubEnv('PATH', '');
  onTestFinished(() => void vi.stubEnv('PATH', PATH));
  await expect(WebKit.launch()).rejects.toThrow('apt-get install webkit2gtk-driver xvfb xauth');
});
