import { Assets, Sprite } from 'pixi.js';
import { Colour, label, Page, placed, startApp } from '../page';

const app = await startApp();
const page = new Page(app, 'Manifest and bundles');
await Assets.init({ basePath: 'assets', manifest: 'manifest.json' });

const centred = (alias: string, scale = 1): Sprite => new Sprite({ texture: Assets.get(alias), anchor: 0.5, scale });

const progress = placed(0, 46, label(''));
await Assets.loadBundle('river', (share) => {
  progress.text = `${Math.round(share * 100)}%`;
});
const river = [placed(-70, -12, centred('koi')), placed(80, -12, centred('hills', 0.8))];
page.widePanel(1, 'The first bundle: a gold koi, hills, and 100%', ...river, progress);

await Assets.backgroundLoadBundle('sky');
await Assets.loadBundle('sky');
const sky = [placed(-70, 0, centred('lantern')), placed(80, 0, centred('flap-0'))];
page.widePanel(1, 'The second, begun in the background: a lantern and a bird', ...sky);

await Assets.load('blossom');
await Assets.unload('blossom');
await Assets.load('blossom');
page.panel(
  'Unloaded and loaded again: a red blossom',
  Object.assign(centred('blossom', 1.5), { tint: Colour.vermilion }),
);

const outcome = await Assets.load('absent.json').then(
  () => 'Loaded',
  () => 'Refused',
);
page.panel('A file that is not there is refused', label(outcome));
