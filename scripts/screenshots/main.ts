import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { runCommand, UserError } from '../lib/cli.mjs';
import { OUT } from '../lib/paths.mjs';
import { readToolArguments } from '../lib/tool-arguments';
import { DEVICES } from '../simulator/devices';
import { SCENES } from '../simulator/scenes';
import { layOutContactSheet } from './contact-sheet';
import { openScreenshotLab } from './screenshot-lab';

const SHAPES = 'small,iphone,tall,foldable,tablet,pc';
const USAGE = `
Usage: npm run screenshots -- [options]

Renders screens into out/screenshots/, with a contact sheet of them all.

  --scenes A,B     default: ${Object.keys(SCENES).join(',')}
  --devices A,B    default: ${SHAPES}
  --languages A,B  default: zh_CN,en
  --cards          lay every share card out at chat size, in cards.png, instead
  --readme         make the README's pictures, in docs/images/, instead
`;
const FOLDER = join(OUT, 'screenshots');
const THUMBNAIL_HEIGHT = 420;

function chosen<Name extends string>(option: string, text: string, known: Record<Name, unknown>): Name[] {
  const names = text.split(',').map((name) => name.trim());
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  if (unknown !== undefined)
    throw new UserError(`${option} has no "${unknown}". It takes: ${Object.keys(known).join(', ')}.`);
  return names as Name[];
}

await runCommand(async () => {
  const { values } = readToolArguments(USAGE, {
    scenes: { type: 'string', default: Object.keys(SCENES).join(',') },
    devices: { type: 'string', default: SHAPES },
    languages: { type: 'string', default: 'zh_CN,en' },
    cards: { type: 'boolean' },
    readme: { type: 'boolean' },
  });
  const scenes = chosen('--scenes', values.scenes, SCENES);
  const devices = chosen('--devices', values.devices, DEVICES);
  const languages = chosen('--languages', values.languages, { zh_CN: true, en: true });
  const { lab, framed, shoot } = await openScreenshotLab();
  try {
    if (values.readme) return await (await import('./readme-pictures')).makeReadmePictures(lab);
    mkdirSync(FOLDER, { recursive: true });
    if (values.cards) return await (await import('./card-sheet')).makeCardSheet(lab, languages, FOLDER);
    const rows: Buffer[][] = [];
    for (const scene of scenes) {
      const row: Buffer[] = [];
      for (const language of languages) {
        for (const device of devices) {
          const picture = await shoot(lab, scene, device, language);
          writeFileSync(join(FOLDER, `${scene}-${device}-${language}.png`), picture);
          row.push(await framed(picture, device, THUMBNAIL_HEIGHT));
        }
      }
      rows.push(row);
      console.log(scene);
    }
    const contactSheet = join(FOLDER, 'contact-sheet.png');
    await (await layOutContactSheet(rows)).png().toFile(contactSheet);
    console.log(`The contact sheet is ${relative(process.cwd(), contactSheet)}`);
  } finally {
    await lab.close();
  }
});
