import sharp from 'sharp';
import { listing, review } from '../../assets/store';
import { drawCard } from '../assets/cards';
import type { Owner } from '../assets/owner.mjs';
import type { Files } from '../build/package-files';
import { UserError } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';

const LONGEST_LISTING = 120;
const ICON_ZOOM = 4;

/** The icon and the descriptions: all that needs no browser. */
export async function storePapers(owner: Owner): Promise<Files> {
  const introduction = listing(owner);
  if ([...introduction].length > LONGEST_LISTING)
    throw new UserError(
      translated(
        `The listing in assets/store.ts is longer than ${LONGEST_LISTING} characters.`,
        `assets/store.ts 里的小游戏介绍超过了 ${LONGEST_LISTING} 个字。`,
      ),
    );
  const { width, height, pixels } = drawCard('icon.svg', owner.name, ICON_ZOOM);
  const icon = (side: number): Promise<Buffer> =>
    sharp(pixels, { raw: { width, height, channels: 4 } })
      .resize(side, side)
      .removeAlpha()
      .png()
      .toBuffer();
  return new Map([
    ['icon-144.png', await icon(144)],
    ['icon-512.png', await icon(512)],
    ['listing.txt', Buffer.from(`${introduction}\n`)],
    ['review.txt', Buffer.from(`${review(owner)}\n`)],
  ]);
}
