import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readOwner } from '../assets/owner.mjs';
import { type Files, writeFiles } from '../build/package-files';
import { UserError } from '../lib/cli.mjs';
import { isChinese, translated } from '../lib/language.mjs';
import { ROOT } from '../lib/paths.mjs';
import { readJsonObject } from '../lib/text-file.mjs';
import type { Credentials } from './credentials.mjs';
import type { Options } from './options.mjs';
import { explainRefusal, explainSilence } from './refusals';

export interface Job extends Options, Credentials {
  readonly projectPath: string;
}

/** A preview's QR code, as base64 and as text for a terminal. */
export interface Sent {
  readonly qrImage?: string | undefined;
  readonly qrText?: string | undefined;
}

export type SenderMessage =
  { readonly progress: string } | { readonly sent: Sent } | { readonly code: unknown; readonly message: string };

/** miniprogram-ci names its steps only in English. In Chinese, the count of seconds shows that it is at work. */
function showStep(step: string): void {
  if (step && !isChinese(process.env)) console.log(`  ${step}`);
}

/**
 * Runs miniprogram-ci in a process and a folder of its own, against a deadline: it has no time-out, never exits
 * after a failure, and litters its working directory. The key goes over the process's channel, never to disk.
 */
export async function send(files: Files, options: Options, credentials: Credentials): Promise<Sent> {
  const folder = mkdtempSync(join(tmpdir(), 'tap-bird-'));
  const projectPath = join(folder, 'project');
  const config = {
    ...readJsonObject(join(ROOT, 'project.config.json')),
    appid: credentials.appid,
    description: readOwner().name,
  };
  writeFiles(files, join(projectPath, 'dist'));
  writeFiles(new Map([['project.config.json', Buffer.from(JSON.stringify(config))]]), projectPath);

  const env = { ...process.env, WX_PRIVATE_KEY: undefined, WX_PRIVATE_KEY_PATH: undefined };
  const child = fork(join(ROOT, 'scripts/release/call-ci.mjs'), {
    cwd: folder,
    env,
    execArgv: [],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const exited = once(child, 'exit');
  let deadline: NodeJS.Timeout | undefined;
  try {
    return await new Promise<Sent>((resolve, reject) => {
      deadline = setTimeout(() => reject(new UserError(explainSilence(options))), options.timeoutSeconds * 1000);
      child.on('message', (news: SenderMessage) => {
        if ('progress' in news) showStep(news.progress);
        else if ('sent' in news) resolve(news.sent);
        else reject(new UserError(explainRefusal(news.code, news.message)));
      });
      child.on('close', (code) =>
        reject(
          new UserError(
            translated(
              `miniprogram-ci stopped with code ${code}. Delete scripts/release/node_modules and try again.`,
              `miniprogram-ci 意外退出（代码 ${code}）。请删除 scripts/release/node_modules 后重试。`,
            ),
          ),
        ),
      );
      child.send({ ...options, ...credentials, projectPath } satisfies Job);
    });
  } finally {
    clearTimeout(deadline);
    child.kill('SIGKILL');
    await exited;
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
