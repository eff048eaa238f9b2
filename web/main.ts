// Runs a WeChat mini-game's package in a browser. A call that is left out of `wx` is a thing that the game will not offer.
import { inputCalls } from './input';
import type { Listing } from './listing';
import { hasWebGl, mediaCalls } from './media';
import { Package } from './package';
import { dialogCalls, element, showFailure } from './page';
import { sharingCalls } from './sharing';
import { storageCalls } from './storage';
import { windowCalls } from './window';
import { isChinese } from './words';
import type { Calls } from './wx';

/** The one picture that the first screen waits for. */
const FIRST_SHEET = 'images/first.png';

/** Nothing else competes for the network until the game is on the screen. */
function onPlayable(files: Package): void {
  element('loading').hidden = true;
  // All of it now, while the host still has this version.
  for (const path of files.paths) files.read(path).catch(() => undefined);
  // Plain http has no service workers, and a private window may refuse one. The game then needs the network to launch.
  navigator.serviceWorker?.register('service-worker.js').catch(() => undefined);
}

async function launch(): Promise<void> {
  const listing: Listing = JSON.parse(element('listing').textContent ?? '');
  const files = new Package(listing.files);
  const screen = element<HTMLCanvasElement>('screen');
  const scripts = files.paths.filter((path) => path.endsWith('.js'));
  await Promise.all([...scripts.map((path) => files.compile(path)), files.read(FIRST_SHEET)]);
  const wx: Calls = {
    ...mediaCalls(screen, files),
    ...inputCalls(screen),
    ...windowCalls(screen, element('safe-area')),
    ...storageCalls,
    ...dialogCalls,
    ...sharingCalls,
    reportScene: () => onPlayable(files),
  };
  Object.assign(window, { wx, GameGlobal: window });
  files.require('game.js');
}

document.documentElement.lang = isChinese ? 'zh' : 'en';
document.title = document.querySelector(`h1:lang(${document.documentElement.lang})`)?.textContent ?? document.title;
if (hasWebGl()) {
  launch().catch((error) => {
    console.error(error);
    showFailure('loadFailed');
  });
} else {
  showFailure('noWebGl');
}
