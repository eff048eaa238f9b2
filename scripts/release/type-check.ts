import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { UserError } from '../lib/cli.mjs';
import { GENERATED, ROOT } from '../lib/paths.mjs';

/**
 * Type-checks what runs on a phone. The bundler does not look at types, so it would let through a frame's name that
 * does not exist. The assets must be built first.
 */
export function checkTypes(): void {
  console.log('Checking the types...');
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const args = [tsc, '-p', '.', '--incremental', '--tsBuildInfoFile', join(GENERATED, 'types.tsbuildinfo')];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
  if (status === 0) return;
  const errors = `${stdout}${stderr}`.trim() || 'The type checker was stopped.';
  throw new UserError(`${errors}\n\nThe game does not pass the type checker, so nothing was sent.`);
}
