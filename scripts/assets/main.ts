// Builds the assets alone. The type checker needs the frame names that this generates.
import { runCommand } from '../lib/cli.mjs';
import { buildAssets } from './build';

await runCommand(buildAssets);
