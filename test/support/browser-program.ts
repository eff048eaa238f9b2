import { join } from 'node:path';
import { build } from 'esbuild';
import pixiOnWeChat from '../../adapter/esbuild.mjs';
import { replacePackage } from '../../scripts/build/package-files';
import { GENERATED, ROOT } from '../../scripts/lib/paths.mjs';
import { DEVICES } from '../../scripts/simulator/devices';
import { useLab } from './lab';

/** `note` and `console.warn` write to storage, where `notesOf` and `warningsOf` read them. */
const HELPERS = `
  const [notes, warnings] = [[], []];
  const note = (what) => wx.setStorageSync('notes', (notes.push(what), notes));
  const wait = (seconds) => new Promise((resolve) => setTimeout(resolve, seconds * 1000));
  console.warn = (...words) => wx.setStorageSync('warnings', (warnings.push(words.join(' ')), warnings));`;

export const notesOf = async (phone) => (await phone.stored('notes')) ?? [];
export const warningsOf = async (phone) => (await phone.stored('warnings')) ?? [];
export const smallWindow = (device) => ({ ...DEVICES[device], width: 200, height: 300, pixelRatio: 1 });

/** Gives a function that builds a program written for a browser with the plugin, and launches it. */
export function useBrowserPrograms(name) {
  const folder = join(GENERATED, 'programs', name);
  replacePackage(new Map([['game.json', '{}']]), folder);
  const lab = useLab(folder);

  return async (contents, { files = {}, prelude = '', ...options } = {}) => {
    replacePackage(new Map(Object.entries({ 'game.json': '{}', ...files })), folder);
    await build({
      stdin: { contents, resolveDir: ROOT },
      outfile: join(folder, 'game.js'),
      banner: { js: HELPERS + prelude },
      plugins: [pixiOnWeChat()],
    });
    // The simulator's page reads the package once.
    await lab().page.reload();
    return lab().phone({ device: smallWindow('android'), paintsEveryFrame: true, launchFrames: 5, ...options });
  };
}
