import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished } from 'vitest';

/** Starts a Node script that serves the simulator until the test ends. Gives its address, and all that it has printed. */
export async function startServer(args, options) {
  const server = spawn(process.execPath, args, options);
  const ended = once(server, 'exit');
  onTestFinished(async () => void (await Promise.all([server.kill(), ended])));
  let printed = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (printed += text));
  await expect.poll(() => printed, { timeout: 180_000, interval: 200 }).toContain('http://');
  return { url: /http:\S+/.exec(printed)[0], printed: () => printed };
}
