// Runs ahead of the other commands, so that each works alone on a fresh clone.
import { runCommand } from './lib/cli.mjs';
import { ensureInstalled } from './lib/install.mjs';
import { ROOT } from './lib/paths.mjs';

await runCommand(() => ensureInstalled(ROOT, 'the build tools'));
