// The `tap-bird` command, for use outside the checkout. It is bundled, and needs only the built package beside it.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gameTitle, readOwner } from '../assets/owner.mjs';
import { readPackage, writeFiles } from '../build/package-files';
import { passAppidToDevTools } from '../build/private-config';
import { readArguments, runCommand, UserError } from '../lib/cli.mjs';
import { DIST, ROOT } from '../lib/paths.mjs';
import { readJsonObject } from '../lib/text-file.mjs';
import { PACKAGE_OPTION, PACKAGE_USAGE, playPackage } from '../simulator/play-package';
import { SERVE_OPTIONS, SERVE_USAGE, serveForPerson } from '../simulator/serve-for-person';

const FIXED = `The game is exported as it was built, named ${gameTitle()}. This command cannot change the name, age rating,
rights holder or filing number, and reads no owner.json of yours: they are drawn into the pictures. To change them,
get the source, edit assets/owner.json there, and run "npm run build".`;

const USAGE = `
Usage: tap-bird [options]     play the game in the simulator
       tap-bird export DIR    write a project that WeChat DevTools opens

${SERVE_USAGE}
${PACKAGE_USAGE}

${FIXED}
`;

function exportProject(folder: string): void {
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0)) {
    throw new UserError(`${folder} already has something in it. Name a new or empty folder.`);
  }
  const config = { ...readJsonObject(join(ROOT, 'project.config.json')), description: readOwner().name };
  try {
    writeFiles(readPackage(DIST), join(folder, 'dist'));
    writeFiles(new Map([['project.config.json', Buffer.from(`${JSON.stringify(config, null, 2)}\n`)]]), folder);
  } catch (error) {
    throw new UserError(`The project could not be written: ${(error as Error).message}`);
  }
  passAppidToDevTools(process.cwd(), folder);
  console.log(`Import ${folder} in WeChat DevTools, as a mini-game.\n\n${FIXED}`);
}

await runCommand(async () => {
  const { values, positionals } = readArguments(USAGE, { ...SERVE_OPTIONS, ...PACKAGE_OPTION }, true);
  const [command, folder, ...rest] = positionals;
  if (values.package !== undefined) {
    if (command !== undefined) throw new UserError(`--package cannot go with "${command}".\n${USAGE}`);
    await playPackage(values.package, values);
  } else if (command === undefined) await serveForPerson(DIST, values);
  else if (command === 'export' && folder && rest.length === 0) exportProject(resolve(folder));
  else
    throw new UserError(
      `${command === 'export' ? '"export" takes one folder.' : `There is no command "${command}".`}\n${USAGE}`,
    );
});
