// The web edition's files: a release package, and the page that runs it.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { Colour, cssColour } from '../../src/ui/colours';
import type { Listing } from '../../web/listing';
import type { Owner } from '../assets/owner.mjs';
import type { Files } from '../build/package-files';
import { ROOT } from '../lib/paths.mjs';
import type { Icons } from './icons';

/** A browser has no friends' data to run the open data context on. */
const UNUSED = /^open-data\//;

const digest = (bytes: Uint8Array | string, encoding: 'hex' | 'base64'): string =>
  createHash('sha256').update(bytes).digest(encoding);
const integrityOf = (bytes: Uint8Array | string): string => `sha256-${digest(bytes, 'base64')}`;
const escaped = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(ROOT, 'web', entry)],
    bundle: true,
    minify: true,
    target: 'es2020',
    charset: 'utf8',
    write: false,
  });
  return outputFiles[0]?.text.trim() ?? '';
}

function listingOf(game: Files): Listing {
  const entries = [...game].map(([path, bytes]) => [
    path,
    { url: `${encodeURI(path)}?v=${digest(bytes, 'hex').slice(0, 12)}`, integrity: integrityOf(bytes) },
  ]);
  return { files: Object.fromEntries(entries) };
}

export async function siteOf(release: Files, { name, englishName }: Owner, icons: Icons): Promise<Files> {
  const game: Files = new Map([...release].filter(([path]) => !UNUSED.test(path)));
  const title = name === englishName ? name : `${name} ${englishName}`;
  const paper = cssColour(Colour.paper);
  const script = await bundle('main.ts');
  const blanks: Record<string, string> = {
    name: escaped(name),
    englishName: escaped(englishName),
    title: escaped(title),
    description: '指尖飞过山水间。Fly through a paper landscape.',
    paper,
    colours: Object.entries(Colour)
      .map(([colour, value]) => `--${colour}:${cssColour(value)}`)
      .join(';'),
    style: await bundle('style.css'),
    icon: icons.dataUrl,
    listing: JSON.stringify(listingOf(game)),
    script,
    scriptHash: integrityOf(script),
  };
  const page = readFileSync(join(ROOT, 'web/index.html'), 'utf8').replace(
    /\{\{(\w+)\}\}/g,
    (_, blank) => blanks[blank] as string,
  );
  const manifest = {
    name: title,
    short_name: name,
    start_url: './',
    scope: './',
    display: 'standalone',
    orientation: 'portrait',
    background_color: paper,
    theme_color: paper,
    icons: icons.pngs.map(({ side }) => ({ src: `icon-${side}.png`, sizes: `${side}x${side}`, type: 'image/png' })),
  };

  const site: Files = new Map(game);
  site.set('index.html', Buffer.from(page));
  site.set('service-worker.js', Buffer.from(await bundle('service-worker.ts')));
  site.set('manifest.webmanifest', Buffer.from(JSON.stringify(manifest)));
  for (const { side, bytes } of icons.pngs) site.set(`icon-${side}.png`, bytes);
  return site;
}
