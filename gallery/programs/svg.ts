import { Assets, Graphics, type GraphicsContext } from 'pixi.js';
import { Page, placed, startApp } from '../page';

const app = await startApp();
const page = new Page(app, 'SVG');

const kite = new Graphics().svg(`
  <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 110">
    <!-- A comment, a group, a style and both kinds of quotes. -->
    <g stroke="#33263b" stroke-width="3">
      <polygon points="50,2 85,35 50,80 15,35" fill='#e8482b'/>
      <circle cx="50" cy="36" r="12" style="fill: #f7b733"/>
      <path d="M50 80c-20 10 20 16 0 28" fill="none"/>
    </g>
  </svg>`);
page.panel('From a string: a red kite with a gold eye', placed(-50, -55, kite));

const sky = new Graphics().svg(`
  <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 140 100">
    <defs>
      <linearGradient id="sky" x1="0" y1="0" x2="0" y2="100" gradientUnits="userSpaceOnUse">
        <stop offset="0" stop-color="#1c30c4"/><stop offset="1" stop-color="#f7b733"/>
      </linearGradient>
    </defs>
    <rect width="140" height="100" rx="10" fill="url(#sky)"/>
    <ellipse cx="100" cy="30" rx="14" ry="14" fill="#fff6e0"/>
  </svg>`);
page.panel('A moon, in a sky from blue to gold', placed(-70, -50, sky));

const lantern = await Assets.load<GraphicsContext>({
  src: 'assets/lantern.svg',
  data: { parseAsGraphicsContext: true },
});
page.widePanel(2, 'From a file: a red lantern with a tassel', placed(-95, -135, new Graphics(lantern)));
