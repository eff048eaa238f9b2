import { createRequire } from 'node:module';
import { join } from 'node:path';
import { UserError } from '../lib/cli.mjs';
import { isChinese, translated } from '../lib/language.mjs';
import { GENERATED, ROOT } from '../lib/paths.mjs';
import { withProgress } from '../lib/progress.mjs';
import { runChild } from '../lib/run-child.mjs';

/**
 * Type-checks what runs on a phone. The bundler does not look at types, so it would let through a frame's name that
 * does not exist. The assets must be built first.
 */
export async function checkTypes(): Promise<void> {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const locale = isChinese(process.env) ? 'zh-cn' : 'en';
  // It keeps the errors' text, so each language has its own.
  const cache = join(GENERATED, `types.${locale}.tsbuildinfo`);
  const args = [tsc, '-p', '.', '--locale', locale, '--incremental', '--tsBuildInfoFile', cache];
  const { status, stdout, stderr } = await withProgress(translated('Checking the types', '正在检查类型'), () =>
    runChild(process.execPath, args, { cwd: ROOT }),
  );
  if (status === 0) return;
  const errors = `${stdout}${stderr}`.trim() || translated('The type checker was stopped.', '类型检查被中止。');
  throw new UserError(
    translated(
      `${errors}\n\nThe game does not pass the type checker, so nothing was sent.`,
      `${errors}\n\n游戏没有通过类型检查，所以没有发送。`,
    ),
  );
}
