import { spawn } from 'node:child_process';

/**
 * Like `spawnSync`, but timers go on running, and so does the progress that they show.
 * @type {(command: string, args: readonly string[], options: import('node:child_process').SpawnOptions) => Promise<{ status: number | null, stdout: string, stderr: string }>}
 */
export function runChild(command, args, options) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
    const output = { stdout: '', stderr: '' };
    for (const name of /** @type {const} */ (['stdout', 'stderr'])) {
      child[name]?.setEncoding('utf8').on('data', (text) => {
        output[name] += text;
      });
    }
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
  });
}
