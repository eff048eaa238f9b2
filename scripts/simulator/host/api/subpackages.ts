import type { GameConfig } from '../../game-config';
import type { Host } from '../host';
import { Refused } from '../wx-builder';

/** Takes each subpackage's files out of reach until it is loaded. `run` runs a script of the package. */
export function addSubpackages(host: Host, config: GameConfig, run: (path: string) => void): void {
  const { wx, files } = host;
  const subpackages = (config.subpackages ?? config.subPackages ?? []).map(({ name, root }) => {
    const base = root.replace(/^\/|\/$/g, '');
    const held = Object.entries(files).filter(([path]) => path === base || path.startsWith(`${base}/`));
    for (const [path] of held) delete files[path];
    return { name, root, held, entry: base.endsWith('.js') ? base : `${base}/game.js` };
  });
  for (const { root, held, entry } of subpackages)
    if (!held.some(([path]) => path === entry)) host.problem(`The subpackage "${root}" has no ${entry}`);

  wx.task('loadSubpackage', async ({ name }) => {
    const subpackage = subpackages.find((each) => each.name === name || each.root === name);
    if (!subpackage) throw new Refused(`module not found: ${name}`);
    if (wx.has('offline')) throw new Refused('download failed');
    await new Promise<void>((resolve) => host.clock.after(0, resolve));
    for (const [path, bytes] of subpackage.held) files[path] = bytes;
    host.guard(() => run(subpackage.entry));
    return undefined;
  });
}
