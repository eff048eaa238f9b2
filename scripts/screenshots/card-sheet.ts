import { join, relative } from 'node:path';
import type { Lab } from '../simulator/driver/lab';
import type { Card } from '../simulator/protocol';
import { collectCards } from './card-scenes';

const COLUMNS = 6;
/** A chat shows a card's picture at about 210 × 168 points, under at most two lines of its title. */
const STYLE = `
  body { margin: 0; width: max-content; background: #ededed; font: 15px/20px sans-serif; color: #191919 }
  section { display: grid; grid-template-columns: repeat(${COLUMNS}, auto); gap: 12px; padding: 12px; align-items: end }
  figure { margin: 0; width: 210px; padding: 10px 12px; border-radius: 6px; background: #fff }
  figcaption { max-height: 40px; margin-bottom: 6px; overflow: hidden }
  img { display: block; width: 210px; height: 168px }`;

function bubbleOf({ title, image }: Card): string {
  const caption = title.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const picture = Buffer.from(image ?? []).toString('base64');
  return `<figure><figcaption>${caption}</figcaption><img src="data:image/png;base64,${picture}"></figure>`;
}

/** Plays the built game to every kind of card, and lays them out as a chat would show them. */
export async function makeCardSheet(lab: Lab, languages: readonly string[], folder: string): Promise<void> {
  let sections = '';
  for (const language of languages)
    sections += `<section>${(await collectCards(lab, language)).map(bubbleOf).join('')}</section>`;
  const page = await lab.browser.newPage({ deviceScaleFactor: 2 });
  const path = join(folder, 'cards.png');
  await page.setContent(`<meta charset="utf-8"><style>${STYLE}</style>${sections}`);
  await page.locator('body').screenshot({ path });
  console.log(`The cards are in ${relative(process.cwd(), path)}`);
}
