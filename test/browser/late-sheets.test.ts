import { expect, test } from 'vitest';
import { SHEET_FILES } from '../../.generated/assets';
import { flightOf } from '../../scripts/fairness/sample-run';
import { challengeQuery } from '../../src/formats/link';
import { rivalsOf } from '../../src/friends/flyers';
import { Profile } from '../../src/save/profile';
import { chooseLanguage, translator } from '../../src/ui/words';
import made from '../fixtures/made-link.json';
import { expectNoProblems, linesOn, namesOn, useLab } from '../support/lab';
import { memoryStorage } from '../support/storage';

const lab = useLab();
const run = flightOf('classic', 31, 3);
const FAILING = { faults: ['lateSheetsFail'] };
const NEXT_GOAL = /^(7 more for Bronze|再得 7 分就是铜牌|3\/10)$/;
const ABOUT_NAMES = /^(Choose a name|取个名字|Race your friend's ghost|同一条路线，和好友比一比)$/;
const uploadsOn = async (phone) => (await phone.report()).counts.uploads;

test('the first screen is drawn from one small sheet', async () => {
  const { counts } = await (await lab().phone({ launchFrames: 1 })).report();
  expect([counts.draws > 0, counts.textureBytes < (2048 * 2048 * 4) / 2]).toEqual([true, true]);
});

test.each(['en', 'zh_CN'])('with no other sheet, a round of Classic in %s has every word', async (language) => {
  const wordsOfRound = async (troubles) => {
    const entrance = await lab().ask('entranceOf', { target: 'chat', query: challengeQuery(run) });
    const phone = await lab().phone({
      language,
      entrance,
      save: { settings: { bird: 'owl' }, totals: { gates: 9 } },
      ...troubles,
    });
    const words = [];
    const [ghost] = rivalsOf(
      translator(() => chooseLanguage('auto', language)),
      new Profile(memoryStorage()),
      [run],
    );
    for (const act of [
      () => undefined,
      () => phone.press('icon/back'),
      () => phone.play(run),
      () => phone.tap(),
      () => phone.press('icon/pause'),
    ]) {
      await act();
      await phone.step(40);
      // The result's next goal and flyers' names are extras, which wait for their sheet.
      const isExtra = (line) => NEXT_GOAL.test(line) || ABOUT_NAMES.test(line) || line.includes(ghost.name);
      words.push((await linesOn(phone)).filter((line) => !isExtra(line)).join('\n'));
    }
    expect((await namesOn(phone)).join()).toMatch(/bird\//);
    expect((await phone.host()).dialogs).toEqual([]);
    await expectNoProblems(phone);
    return words;
  };
  expect(await wordsOfRound(FAILING)).toEqual(await wordsOfRound({}));
});

test("a made course's card waits for its pieces, so that its first tap flies, but not for ever", async () => {
  const entrance = await lab().ask('entranceOf', { target: 'chat', query: made.query });
  const phone = await lab().phone({ entrance, launchFrames: 1 });
  await phone.tap();
  await phone.step(15);
  expect(await namesOn(phone)).toContain('icon/pause');
  const failing = await lab().phone({ entrance, ...FAILING });
  await failing.step(200);
  expect(await namesOn(failing)).toContain('icon/back');
});

test('a damaged card is told of with no other sheet', async () => {
  const entrance = await lab().ask('entranceOf', { target: 'chat', query: 'f=' });
  const phone = await lab().phone({ entrance, language: 'zh_CN', ...FAILING });
  expect(await phone.text()).toContain('这张卡片已损坏');
});

test("without its sheet a season is flown in Classic's landscape, and the sheet that comes in flight waits for the crash", async () => {
  const journey = flightOf('seasons', 8, 5);
  const phone = await lab().phone(FAILING);
  await phone.press('icon/daily', 'icon/seasons');
  expect(await linesOn(phone)).toContain('Loading');
  await phone.fly(journey, 0, 20);
  await phone.happen({ type: 'troubles', troubles: {} });
  const before = await uploadsOn(phone);
  await phone.fly(journey, 20, 500);
  expect([await uploadsOn(phone), await namesOn(phone)]).toEqual([
    before,
    expect.arrayContaining(['bamboo/classic/stalk']),
  ]);
  await phone.fly(journey, 500);
  await phone.step(60);
  expect(await uploadsOn(phone)).toBe(before + SHEET_FILES.length - 1);
  expect(await namesOn(phone)).toEqual(expect.arrayContaining(['bamboo/spring/stalk', 'spring/bank']));
  expect(await linesOn(phone)).not.toContain('Loading');
});

test('a whole year, with friends on, is one draw a frame and uploads no sheet, even in a restored context', async () => {
  const year = flightOf('seasons', 8, 41);
  const phone = await lab().phone({ hasConsented: true, save: { settings: { rankings: true, bird: 'owl' } } });
  await phone.happen(...['hide', 'loseContext', 'restoreContext', 'show'].map((type) => ({ type })));
  await phone.step(5);
  await phone.press('icon/daily', 'icon/seasons');
  await phone.fly(year, 0, 200);
  const before = (await phone.report()).counts;
  await phone.fly(year, 200, 3400);
  const after = (await phone.report()).counts;
  expect([after.draws - before.draws, after.textures]).toEqual([3200, before.textures]);
  await expectNoProblems(phone);
});
