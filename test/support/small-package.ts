import { onTestFinished } from 'vitest';
import { Lab } from '../../scripts/simulator/driver/lab';
import { folderWith } from './temporary';

/** A lab on a package of one script and these files. What the script gives to `see` is in `phone.stored()`, by name. */
export async function labOn(script, files = {}) {
  const see = `const seen = {}; const see = (name, value) => { seen[name] = value; wx.setStorageSync('save', seen) };`;
  const lab = await Lab.open(folderWith({ 'game.js': `${see}\n${script}`, 'game.json': '{}', ...files }));
  onTestFinished(() => lab.close());
  return lab;
}
