import { Graphics } from 'pixi.js';
import { Colour, label, Page, placed, startApp } from './page';

const BUTTON = { width: 106, height: 46, gap: 6 };
const COLUMNS = 3;

export async function showMenu(names: string[], choose: (name: string) => void): Promise<void> {
  const page = new Page(await startApp(), 'Pixi on WeChat');
  const panel = page.widePanel(3, 'Each program says what you should see.');
  const middleRow = (Math.ceil(names.length / COLUMNS) - 1) / 2;
  const { width, height, gap } = BUTTON;

  for (const [index, name] of names.entries()) {
    const x = ((index % COLUMNS) - (COLUMNS - 1) / 2) * (width + gap);
    const y = (Math.floor(index / COLUMNS) - middleRow) * (height + gap / 2);
    const button = new Graphics({ eventMode: 'static' })
      .roundRect(-width / 2, -height / 2, width, height, 10)
      .fill(Colour.jade);
    button.on('pointertap', () => choose(name));
    panel.addChild(placed(x, y, button), placed(x, y, label(name, { fontSize: 12, fill: Colour.paper })));
  }
}
