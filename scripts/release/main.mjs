// `npm run preview` and `npm run upload`. What is wrong with the options or credentials is said before any install.
import { runCommand } from '../lib/cli.mjs';
import { ensureBuildTools } from '../lib/install.mjs';
import { ROOT } from '../lib/paths.mjs';
import { readCredentials } from './credentials.mjs';
import { readOptions } from './options.mjs';

await runCommand(async () => {
  const options = readOptions();
  const credentials = options.isDryRun ? undefined : readCredentials(process.env, ROOT);
  // `npm ci` would take npm's own --dry-run as meant for it, and install nothing.
  delete process.env.npm_config_dry_run;
  await ensureBuildTools();
  (await import('tsx/esm/api')).register();
  await (await import('./release.ts')).release(options, credentials);
});
