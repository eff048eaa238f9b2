import { expect, onTestFinished, test } from 'vitest';
import { gameTitle } from '../../scripts/assets/owner.mjs';
import { Lab } from '../../scripts/simulator/driver/lab';
import { FAULTS } from '../../scripts/simulator/faults';
import { serve } from '../../scripts/simulator/server';
import { folderWith } from '../support/temporary';

/** Names of technologies, calls, files and keys, which Chinese writes in Latin letters too. */
const NAMES =
  /WebGL|WebAudio|JSON|Math\.imul|mp3|2D|vibrateShort|showModal|level=2|docs\/release\.zh-CN\.md|assets\/levels\/|[FJ] 键/g;
const SLOW = { timeout: 90_000 };

/** Raises WeChat's two consent prompts in turn, then lists the friends and opens the keyboard. */
const GAME = `
  const fail = () => {};
  wx.showShareMenu({ menus: ['shareAppMessage'], fail });
  wx.onShareAppMessage(() => ({ title: '标题' }));
  wx.authorize({ scope: 'scope.WxFriendInteraction', fail, success() {
    wx.getOpenDataContext().postMessage({});
    wx.showKeyboard({ defaultValue: '', maxLength: 9, multiple: false, confirmHold: false, confirmType: 'send', fail });
  } });`;
const OPEN_DATA = `
  const fail = () => {};
  const list = ({ data }) => console.log('friends ' + data.map(({ nickname }) => nickname).join(' '));
  wx.onMessage(() => wx.setUserCloudStorage({ KVDataList: [{ key: 'classic', value: '1' }], fail, success() {
    wx.getFriendCloudStorage({ keyList: ['classic'], fail, success: list });
  } }));`;

async function openPage(locale, otherGame?) {
  const folder = folderWith({
    'game.js': GAME,
    'game.json': '{"openDataContext":"open"}',
    'open/index.js': OPEN_DATA,
  });
  const lab = await Lab.open(folder);
  const simulator = await serve(folder, 0, undefined, otherGame);
  onTestFinished(() => {
    simulator.close();
    return lab.close();
  });
  const page = await lab.browser.newPage({ locale });
  const logged = [];
  page.on('console', (message) => logged.push(message.text()));
  await page.goto(simulator.url);
  return { page, logged };
}

/** Every run of Latin letters in the page's text and attributes, shown or folded away, that is not a name. */
async function englishOn(page) {
  const text = await page.evaluate(() => {
    const labels = [...document.querySelectorAll('*')].flatMap((node) =>
      ['title', 'alt', 'placeholder', 'aria-label'].map((name) => node.getAttribute(name)),
    );
    return [document.title, document.body.innerHTML.replace(/<[^>]*>/g, ' '), ...labels].join(' ');
  });
  return (
    text
      .replaceAll(gameTitle(), '')
      .replace(NAMES, '')
      .match(/[a-z]+/gi) ?? []
  );
}

test("a Chinese browser gets no English in the panel, WeChat's prompts, its menu or the friends' names", async () => {
  const { page, logged } = await openPage('zh-CN');
  expect([await page.getAttribute('html', 'lang'), await page.title(), await page.textContent('.guide')]).toEqual([
    'zh-CN',
    `${gameTitle()}：模拟器`,
    'docs/release.zh-CN.md',
  ]);
  expect(await page.locator('[name=fault]').count()).toBe(Object.keys(FAULTS).length);

  for (const prompt of ['用户隐私保护指引', '申请使用你的微信朋友信息']) {
    await page.locator('.popup', { hasText: prompt }).waitFor(SLOW);
    expect(await englishOn(page)).toEqual([]);
    await page.getByRole('button', { name: '允许' }).click();
  }
  await page.getByRole('button', { name: '发送' }).waitFor(SLOW);
  const friends = () => logged.find((line) => line.startsWith('friends '));
  await expect.poll(friends, SLOW).toMatch(/^friends 玩家甲( （虚构）[^a-z ]+){12}$/i);

  await page.click('.capsule');
  expect(await englishOn(page)).toEqual([]);
  await page.getByText('转发给朋友').click();
  await page.getByRole('button', { name: '在另一台手机上打开' }).waitFor(SLOW);
  await page.setInputFiles('#level', { name: '笔记', mimeType: 'text/plain', buffer: Buffer.from('x') });
  await expect.poll(() => page.textContent('#problem'), SLOW).toContain('笔记 不是关卡文件');
  expect(await englishOn(page)).toEqual([]);
});

test('the panel of any other package is in Chinese too', async () => {
  const { page } = await openPage('zh-CN', '别的游戏');
  expect([await page.title(), await page.isVisible('#query'), await englishOn(page)]).toEqual([
    '别的游戏：模拟器',
    true,
    [],
  ]);
});

test('any other browser gets English, and the English guide', async () => {
  const { page } = await openPage('de-DE');
  expect([await page.getAttribute('html', 'lang'), await page.textContent('.guide')]).toEqual([
    'en',
    'docs/release.md',
  ]);
  expect(await englishOn(page)).toEqual(expect.arrayContaining(['Faults', 'Relaunch', 'simulator']));
  expect((await page.textContent('#controls')).replace(gameTitle(), '')).not.toMatch(/\p{Script=Han}/u);
});
