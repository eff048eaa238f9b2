// The files that the gallery's programs load.
import sharp from 'sharp';
import type { Note } from '../../assets/sounds/recipes';
import { MAIN_TYPEFACE } from '../assets/fonts';
import { encodeSound } from '../assets/sound-files';
import type { Files } from '../build/package-files';
import { BIRD_SIZE, DIGIT, DIGITS, flapStrip, GLOW, gameArt, HILLS, KOI, png, WAVES, WING_ANGLES } from './pictures';
import { subsetFont } from './subset-font';

const POEM = { english: 'One small bird over the river, and the hills go by.', chinese: '小鸟过江去青山一重重' };
const MANIFEST = {
  bundles: [
    { name: 'river', assets: { koi: 'koi.png', hills: 'hills.jpg' } },
    { name: 'sky', assets: { lantern: 'lantern.png', flap: 'flap.json' } },
    { name: 'garden', assets: { blossom: 'blossom.png' } },
  ],
};

const json = (value: unknown): Buffer => Buffer.from(JSON.stringify(value));
const bell = (hertz: number, at: number): Note => ({ voice: 'bell', at, length: 0.8, hertz });

function flapSheet(): object {
  const frames = Object.fromEntries(
    WING_ANGLES.map((_, index) => [
      `flap-${index}`,
      { frame: { x: index * BIRD_SIZE, y: 0, w: BIRD_SIZE, h: BIRD_SIZE } },
    ]),
  );
  return { frames, animations: { flap: Object.keys(frames) }, meta: { image: 'flap.png', scale: 1 } };
}

/** A BMFont file for digits.png, in either of that format's two spellings. */
function digitFont(face: string, format: 'xml' | 'text'): Buffer {
  const { width, height } = DIGIT;
  const line = (tag: string, fields: Record<string, string | number>): string => {
    const pairs = Object.entries(fields).map(
      ([name, value]) => `${name}=${JSON.stringify(format === 'xml' ? String(value) : value)}`,
    );
    return format === 'xml' ? `<${tag} ${pairs.join(' ')}/>` : `${tag} ${pairs.join(' ')}`;
  };
  const head = [line('info', { face, size: height }), line('common', { lineHeight: height, base: height })].join('\n');
  const page = line('page', { id: 0, file: 'digits.png' });
  const chars = [...'0123456789']
    .map((digit, index) =>
      line('char', {
        id: digit.charCodeAt(0),
        x: index * width,
        y: 0,
        width,
        height,
        xoffset: 0,
        yoffset: 0,
        xadvance: width,
        page: 0,
      }),
    )
    .join('\n');
  return Buffer.from(
    format === 'xml'
      ? `<?xml version="1.0"?>\n<font>\n${head}\n<pages>${page}</pages>\n<chars count="10">\n${chars}\n</chars>\n</font>\n`
      : `${head}\n${page}\nchars count=10\n${chars}\n`,
  );
}

export async function makeGalleryAssets(): Promise<Files> {
  const files = {
    'bird.png': png(gameArt('art/bird/swallow')),
    'blossom.png': png(gameArt('art/fx/blossom'), 2),
    'koi.png': png(KOI),
    'lantern.png': png(gameArt('lantern'), 0.4),
    'lantern.svg': Buffer.from(gameArt('lantern')),
    'panel.png': png(gameArt('art/ui/panel')),
    'hills.jpg': await sharp(png(HILLS)).jpeg({ quality: 92 }).toBuffer(),
    'glow.png': png(GLOW),
    'waves-32.png': png(WAVES),
    'waves-30.png': png(WAVES, 30 / 32),
    'flap.png': png(flapStrip()),
    'flap.json': json(flapSheet()),
    'digits.png': png(DIGITS),
    'digits-xml.fnt': digitFont('XmlDigits', 'xml'),
    'digits-text.fnt': digitFont('TextDigits', 'text'),
    // Pixi measures a font's height on the last few of these.
    'brush.ttf': subsetFont(MAIN_TYPEFACE, `${POEM.chinese}点点鸟 Tap Bird |qM`),
    'chime.wav': encodeSound({ format: 'wav', peak: 0.5, notes: [bell(587, 0)] }),
    'tune.mp3': encodeSound({ format: 'mp3', peak: 0.5, notes: [bell(587, 0), bell(740, 0.2), bell(880, 0.4)] }),
    'poem.json': json(POEM),
    'manifest.json': json(MANIFEST),
  };
  return new Map(Object.entries(files).map(([name, bytes]) => [`assets/${name}`, bytes]));
}
