import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { readOwner } from '../../scripts/assets/owner.mjs';
import { relayOfSix } from '../../scripts/bench/flights';
import { launchBrowser } from '../../scripts/simulator/driver/browser';
import { readLink } from '../../src/formats/link';
import madeLink from '../fixtures/made-link.json';
import { eventually, openHost, playerAt, siteWith, testInEveryBrowser } from '../support/web';

const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };
const DESKTOP = { viewport: { width: 700, height: 480 } };

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser(['--autoplay-policy=document-user-activation-required']);
});
afterAll(() => browser?.close());

async function newTab(context) {
  const page = await context.newPage();
  return playerAt({
    page,
    context,
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    tap: (x, y) => page.touchscreen.tap(x, y),
  });
}

async function newPlayer(options = PHONE) {
  const context = await browser.newContext({ locale: 'en-GB', permissions: ['clipboard-write'], ...options });
  // Windows and macOS have a share sheet.
  await context.addInitScript('delete Navigator.prototype.share');
  const origins = new Set();
  context.on('request', (request) => origins.add(new URL(request.url()).origin));
  onTestFinished(async () => {
    await context.close();
    expect(origins.size).toBe(1);
  });
  return newTab(context);
}

/** A package that only says that it is ready, for tests of the page itself. */
const emptyGame = (owner) => siteWith({ 'game.js': 'wx.reportScene({})', 'pixi.js': '' }, owner);

testInEveryBrowser(newPlayer);

test('two tabs lose nothing, and nothing is offered that a browser lacks', async () => {
  const [host, one] = await Promise.all([openHost(), newPlayer()]);
  const other = await newTab(one.context);
  await one.open(host.url);
  expect(await one.names()).not.toContain('Ranking');
  await one.press('Together', 'Maker');
  expect(await one.names()).not.toContain('Live race');
  await other.open(host.url);
  await other.fly();

  await one.press('icon/back', 'Levels');
  await one.pressUntil('Tap to fly Classic', async () => !(await one.names()).includes('Levels'));
  await one.land();
  await other.press('icon/home', 'Levels');
  await other.press('icon/settings', 'Music');
  await other.pressUntil('中文', async () => (await other.save()).settings.language === 'zh');
  await other.press('关于', '引擎 PixiJS');
  expect((await other.names()).join()).not.toContain('反馈');
  await other.goto(`${host.url}licences.txt`);
  await one.open(host.url, '闯关');
  expect((await one.save()).totals.flights).toBe(2);
});

test.each([
  ['a relay', `${new URLSearchParams(relayOfSix())}`, 'Score to beat'],
  ['a made course', madeLink.query, 'Take off'],
])('%s opens from its link, is flown, and is passed on as a link', async (_, query, words) => {
  const [host, player] = await Promise.all([openHost(), newPlayer()]);
  await player.open(`${host.url}?${query}`, words);
  await player.fly();
  await player.pressUntil('icon/share', () => player.evaluate('seen.copied.length > 0'));
  const [link] = await player.evaluate('seen.copied');
  const [sent, passedOn] = [query, new URL(link).search].map((text) =>
    readLink(Object.fromEntries(new URLSearchParams(text)), undefined),
  );
  expect([passedOn.kind, passedOn.run.course]).toEqual([sent.kind, sent.run.course]);
  await player.expectNoProblems();
});

test('a desktop plays by keys with its storage blocked, pauses out of sight, and follows its window', async () => {
  const [host, player] = await Promise.all([openHost(), newPlayer(DESKTOP)]);
  const { page } = player;
  await page.addInitScript(`Object.defineProperty(window, 'localStorage', { get() { throw new Error('blocked'); } })`);
  await player.open(host.url);
  // Hidden by the key that takes off, so that the bird cannot have fallen first.
  await player.evaluate(`addEventListener('keydown', () => dispatchEvent(new Event('pagehide')), { once: true })`);
  await page.keyboard.press('Space');
  await player.evaluate(`dispatchEvent(new Event('pageshow'))`);
  await player.sees('Paused');

  await page.setViewportSize({ width: 400, height: 600 });
  const shape = 'document.querySelector("canvas").width / document.querySelector("canvas").height';
  await eventually(() => player.evaluate(shape)).toBeCloseTo(400 / 600);
  await player.land(() => page.keyboard.press('Space'));
  await player.sees('Not saved yet');
  await player.expectNoProblems();
});

test('a card goes to the share sheet within the tap, or else is copied, or else is shown', async () => {
  const [host, player] = await Promise.all([emptyGame().then(openHost), newPlayer()]);
  const { page } = player;
  const link = `${host.url}?f=1.A-_`;
  await player.goto(`${host.url}?old=<b>%41&bare#end`);
  await page.locator('#loading').waitFor({ state: 'hidden' });
  expect(await player.evaluate('wx.getLaunchOptionsSync().query')).toEqual({ old: '%3Cb%3E%41', bare: '' });
  await player.evaluate(`wx.onTouchEnd(() => wx.shareAppMessage({ title: 'I scored 3', query: 'f=1.A-_' }))`);
  const shareWith = async (setUp) => {
    await player.evaluate(`seen.copied = []; ${setUp}; 0`);
    await player.tap(20, 300);
  };
  const sheetThatEnds = (name) => `navigator.share = async (card) => {
    seen.card = { ...card, isInTap: event?.type === 'pointerup' && navigator.userActivation.isActive };
    throw new DOMException('', '${name}');
  }`;

  await shareWith(sheetThatEnds('AbortError'));
  await eventually(() => player.evaluate('seen.card')).toEqual({ text: 'I scored 3', url: link, isInTap: true });
  expect([await page.textContent('#toast'), await player.evaluate('seen.copied')]).toEqual(['', []]);

  await player.evaluate(`new MutationObserver(([{ addedNodes }]) => (seen.toast ??= addedNodes[0].data))
    .observe(document.getElementById('toast'), { childList: true })`);
  await shareWith(sheetThatEnds('NotAllowedError'));
  await eventually(() => player.evaluate('[seen.copied, seen.toast]')).toEqual([
    [link],
    'Link copied. Paste it into a chat.',
  ]);

  // As on plain http.
  await shareWith('delete navigator.share; delete Navigator.prototype.clipboard');
  await eventually(() => player.evaluate('seen.copied')).toEqual([link]);
  await page.locator('dialog').waitFor({ state: 'detached' });

  await shareWith('document.execCommand = () => false');
  expect(await page.inputValue('dialog textarea')).toBe(link);
  await page.tap('dialog button');
  await page.locator('dialog').waitFor({ state: 'detached' });
  await player.expectNoProblems();
});

test('the game is told of the notch, the wheel and the language, and the page has the name as text', async () => {
  const owner = { ...readOwner(), name: '<i>&飞"', englishName: 'Fly' };
  const [host, player] = await Promise.all([emptyGame(owner).then(openHost), newPlayer({ ...PHONE, locale: 'zh-TW' })]);
  const { page } = player;
  const devTools = await player.context.newCDPSession(page);
  await devTools.send('Emulation.setSafeAreaInsetsOverride', { insets: { top: 47, bottom: 34 } });
  await player.goto(host.url);
  await page.locator('#loading').waitFor({ state: 'hidden' });
  expect(await player.evaluate('wx.getWindowInfo().safeArea.toJSON()')).toMatchObject({
    top: 47,
    right: 360,
    bottom: 606,
  });
  expect([await page.title(), await player.evaluate('wx.getAppBaseInfo().language')]).toEqual([owner.name, 'zh_TW']);
  await player.evaluate('wx.onWheel(({ deltaY }) => (seen.wheel = deltaY))');
  await page.mouse.move(100, 100);
  await page.mouse.wheel(0, 80);
  await eventually(() => player.evaluate('seen.wheel')).toBe(80);
  const { errors, data } = await devTools.send('Page.getAppManifest');
  expect([errors, JSON.parse(data).short_name]).toEqual([[], owner.name]);
});

test('it shows that it is loading before the game arrives, and says why if it cannot start', async () => {
  const [host, player] = await Promise.all([openHost(), newPlayer()]);
  const { page } = player;
  const held = new Promise((resolve) => page.route(/game\.js/, resolve, { times: 1 }));
  await page.goto(host.url, { waitUntil: 'commit' });
  await page.getByRole('progressbar').waitFor();
  host.remove('game.js');
  await (await held).continue();
  await page.getByText('The game did not load').waitFor();

  host.upload(await siteWith());
  await page.addInitScript('HTMLCanvasElement.prototype.getContext = () => null');
  await page.getByText('Try again').tap();
  await page.getByText('The game needs WebGL').waitFor();
});
