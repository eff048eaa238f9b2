// The web edition in a sub-folder of a host on loopback, and a player of it in real time, in any browser.
import { createHash } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { readOwner } from '../../scripts/assets/owner.mjs';
import { readPackage } from '../../scripts/build/package-files';
import { DIST } from '../../scripts/lib/paths.mjs';
import { readScreen } from '../../scripts/simulator/driver/sprites';
import { LOOPBACK } from '../../scripts/simulator/server';
import { drawIcons } from '../../scripts/web/icons';
import { serveSite } from '../../scripts/web/server';
import { siteOf } from '../../scripts/web/site';

const FOLDER = 'games/my bird/';

export const eventually = (read) => expect.poll(read, { timeout: 45_000, interval: 100 });

/** Runs in the page before the game, and notes what reaches the GPU, the loudspeaker, the clipboard and the console. */
function probe() {
  const seen = { problems: [], sounds: 0, copied: [] };
  const after = (type, name, note) => {
    const call = type.prototype[name];
    type.prototype[name] = function (...args) {
      const result = call.apply(this, args);
      note.call(this, args, result);
      return result;
    };
  };
  const [bound, heights] = [[], new Map()];
  let [unit, vertices, drawn] = [0];
  const Gl = WebGLRenderingContext;
  after(Gl, 'activeTexture', ([which]) => (unit = which - Gl.TEXTURE0));
  after(Gl, 'bindTexture', ([, texture]) => (bound[unit] = texture));
  after(Gl, 'texImage2D', (args) => heights.set(bound[unit], args.at(-1)?.height));
  after(Gl, 'bufferData', ([target, data]) => (vertices = target === Gl.ARRAY_BUFFER ? data : vertices));
  after(Gl, 'drawElements', ([, indices]) => (drawn = vertices.slice(0, 4 * indices)));
  seen.quads = () =>
    Array.from({ length: (drawn?.length ?? 0) / 24 }, (_, quad) => {
      const words = new Uint32Array(drawn.buffer, 96 * quad, 24);
      const [xs, ys, us, vs] = [0, 1, 2, 3].map((word) => [0, 6, 12, 18].map((at) => drawn[24 * quad + at + word]));
      const [u, v] = [us, vs].map((values) => values.reduce((sum, value) => sum + value) / 4);
      const box = { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
      return { ...box, u, v, alpha: (words[4] >>> 24) / 255, sheetHeight: heights.get(bound[words[5] >>> 16]) };
    });
  after(AudioBufferSourceNode, 'start', function () {
    this.addEventListener('ended', () => seen.sounds++);
  });
  after(Clipboard, 'writeText', ([text], done) => done.then(() => seen.copied.push(text)));
  addEventListener('copy', () => seen.copied.push(document.activeElement.value));
  addEventListener('error', ({ message }) => seen.problems.push(message));
  addEventListener('unhandledrejection', ({ reason }) => seen.problems.push(String(reason)));
  addEventListener('securitypolicyviolation', ({ blockedURI }) => seen.problems.push(`blocked ${blockedURI}`));
  console.error = (error) => seen.problems.push(String(error));
  window.seen = seen;
}

function withProbe(page) {
  const script = `(${probe})()`;
  const hash = createHash('sha256').update(script).digest('base64');
  return page
    .replace('script-src ', `script-src 'sha256-${hash}' `)
    .replace('</head>', () => `<script>${script}</script></head>`);
}

const icons = await drawIcons(readOwner().name);

/** The site of the release, with `changes` to its package. */
export function siteWith(changes = {}, owner = readOwner()) {
  const files = readPackage(DIST);
  for (const [path, text] of Object.entries(changes)) files.set(path, Buffer.from(text));
  return siteOf(files, owner, icons);
}

/** A new port each time, and so a new origin with nothing stored. */
export async function openHost(site) {
  const files = new Map();
  const server = await serveSite(files, 0, LOOPBACK);
  const { port } = server.address();
  const host = {
    url: `http://${LOOPBACK}:${port}/${encodeURI(FOLDER)}`,
    upload(uploaded) {
      for (const [path, bytes] of uploaded)
        files.set(FOLDER + path, path === 'index.html' ? Buffer.from(withProbe(String(bytes))) : bytes);
    },
    remove: (path) => files.delete(FOLDER + path),
    stop: () => server.close().closeAllConnections(),
  };
  host.upload(site ?? (await siteWith()));
  onTestFinished(host.stop);
  return host;
}

/** `tab` has `goto(url)`, `evaluate(expression)` and `tap(x, y)`. */
export function playerAt(tab) {
  const player = {
    ...tab,
    screen: async () => readScreen(await tab.evaluate('seen.quads()')),
    names: async () => (await player.screen()).map(({ name }) => name),
    sees: (name) => eventually(async () => (await player.names()).join('\n')).toContain(name),
    save: async () => JSON.parse(await tab.evaluate(`localStorage.getItem('tap-bird:save')`)),
    async open(url, name = 'Levels') {
      await tab.goto(url);
      await player.sees(name);
    },
    /** A screen ignores taps as it arrives, so this taps until `isDone`, for as long as `name` is there to tap. */
    pressUntil: (name, isDone) =>
      expect
        .poll(
          async () => {
            if (await isDone()) return true;
            const box = (await player.screen()).findLast((each) => each.name === name);
            if (box) await tab.tap((box.left + box.right) / 2, (box.top + box.bottom) / 2);
            await tab.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
            return (await isDone()) || (await player.names()).filter((each) => !each.includes('/'));
          },
          { timeout: 45_000, interval: 200 },
        )
        .toBe(true),
    press: (name, next) => player.pressUntil(name, async () => (await player.names()).includes(next)),
    async tapMiddle() {
      const [width, height] = await tab.evaluate('[innerWidth, innerHeight]');
      await tab.tap(width / 2, height * 0.6);
    },
    /** One flap, and the fall to the result. */
    async fly() {
      await player.tapMiddle();
      await player.land();
    },
    /** Waits for a flight's result. A busy machine's long frame pauses the flight, and `resume` takes it up again. */
    land: (resume = player.tapMiddle) =>
      eventually(async () => {
        const names = await player.names();
        if (names.includes('Paused')) await resume();
        return names;
      }).toContain('icon/share'),
    async expectNoProblems() {
      const others = await tab.evaluate(`performance.getEntriesByType('resource').map(({ name }) => name)
        .filter((url) => !/^(blob|data):/.test(url) && !url.startsWith(new URL('.', location).href))`);
      expect([...others, ...(await tab.evaluate('seen.problems'))]).toEqual([]);
    },
    isKeptOffline: () => eventually(() => tab.evaluate('navigator.serviceWorker.controller !== null')).toBe(true),
  };
  return player;
}

/** What must hold in every browser. `newPlayer` gives a player whose browser has no share sheet. */
export function testInEveryBrowser(newPlayer) {
  test('a first tap flies with sound, and its link opens as a challenge, offline too', async () => {
    const [host, player] = await Promise.all([openHost(), newPlayer()]);
    await player.open(host.url);
    expect(await player.evaluate('document.title')).toBe('Tap Bird');
    await player.fly();
    await eventually(() => player.evaluate('seen.sounds')).toBeGreaterThan(0);
    expect((await player.save()).totals).toMatchObject({ flights: 1 });
    expect(await player.names()).not.toContain('icon/ranking');

    await player.pressUntil('icon/share', () => player.evaluate('seen.copied.length > 0'));
    const [link] = await player.evaluate('seen.copied');
    expect(link.replace(host.url, '')).toMatch(/^\?\w+=[\w.-]+$/);
    await player.expectNoProblems();

    await player.isKeptOffline();
    host.stop();
    await player.open(link.replace('?', 'index.html?from=a%20chat&'), 'Score to beat');
    await player.fly();
    expect((await player.save()).totals.flights).toBe(2);
    await player.expectNoProblems();
  });

  test("an update comes whole or not at all, and leaves another app's cache alone", async () => {
    const versionOf = (number) =>
      siteWith({
        'game.js': `var name = ${number}; GameGlobal.later = () => [name, require('./features/late').name]; wx.reportScene({});`,
        'features/late.js': `var name = require('../shared.js'); exports.name = name`,
        'shared.js': `module.exports = ${number} // with no line end`,
      });
    const [first, second, third] = await Promise.all([1, 2, 3].map(versionOf));
    const [host, player] = await Promise.all([openHost(first), newPlayer()]);
    const launch = async () => {
      await player.goto(host.url);
      await eventually(() => player.evaluate('typeof later')).toBe('function');
      return player.evaluate('later()');
    };
    expect(await launch()).toEqual([1, 1]);
    await player.isKeptOffline();
    await player.evaluate(`caches.open('other').then((cache) => cache.put('/other', new Response('theirs')))`);

    host.upload([...second].filter(([path]) => path !== 'shared.js'));
    expect(await launch()).toEqual([1, 1]);
    for (const [site, number] of [
      [second, 2],
      [third, 3],
    ]) {
      host.upload(site);
      // A slow machine may take the update only at a later launch, but never half of it.
      await eventually(async () => {
        const [own, required] = await launch();
        if (own !== required) await player.evaluate(`localStorage.mixed = true`);
        return own;
      }).toBe(number);
    }
    const keptGames = `caches.open('tap-bird ${host.url}').then((cache) => cache.keys())
      .then((requests) => requests.filter(({ url }) => url.includes('game.js?')).length)`;
    await eventually(() => player.evaluate(keptGames)).toBe(2);
    host.stop();
    expect(await launch()).toEqual([3, 3]);
    expect(await player.evaluate(`caches.match('/other').then((kept) => kept.text())`)).toBe('theirs');
    expect(await player.evaluate(`localStorage.getItem('mixed')`)).toBe(null);
  });
}
