import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';
import { readJsonObject } from '../lib/text-file.mjs';
import { readAppid } from '../release/credentials.mjs';

/** Gives DevTools the appid, through the file that overrides the committed one. DevTools' own settings in it are kept. */
export function writePrivateConfig(folder: string, appid: string): void {
  const path = join(folder, 'project.private.config.json');
  const config = existsSync(path) ? readJsonObject(path) : {};
  if (config.appid !== appid) writeFileSync(path, `${JSON.stringify({ ...config, appid }, null, 2)}\n`);
}

/** For commands that work without an appid: a bad one is reported, and stops nothing. */
export function passAppidToDevTools(settingsFolder: string, projectFolder: string): void {
  try {
    const appid = readAppid(process.env, settingsFolder);
    if (appid) writePrivateConfig(projectFolder, appid);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    console.warn(
      translated(
        `DevTools was not given your appid. ${error.message}`,
        `没能把 appid 交给开发者工具。${error.message}`,
      ),
    );
  }
}
