// Runs ahead of the other commands, so that each works alone on a fresh clone.
import { runCommand } from './lib/cli.mjs';
import { ensureBuildTools } from './lib/install.mjs';

await runCommand(ensureBuildTools);
