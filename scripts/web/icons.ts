import sharp from 'sharp';
import { drawCard } from '../assets/cards';

const SIDES = [192, 512];
const ZOOM = 4;
/** Twice the size at which the loading screen shows it. */
const INLINE_SIDE = 264;

export interface Icons {
  readonly pngs: readonly { readonly side: number; readonly bytes: Uint8Array }[];
  /** For the loading screen, which waits for no file. */
  readonly dataUrl: string;
}

/** The store's icon, with the owner's name in it, at the sizes that browsers want. */
export async function drawIcons(name: string): Promise<Icons> {
  const { width, height, pixels } = drawCard('icon.svg', name, ZOOM);
  const sized = (side: number): ReturnType<typeof sharp> =>
    sharp(pixels, { raw: { width, height, channels: 4 } })
      .resize(side, side)
      .removeAlpha();
  return {
    pngs: await Promise.all(SIDES.map(async (side) => ({ side, bytes: await sized(side).png().toBuffer() }))),
    dataUrl: `data:image/webp;base64,${(await sized(INLINE_SIDE).webp().toBuffer()).toString('base64')}`,
  };
}
