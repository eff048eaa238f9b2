import { createHash, type Hash } from 'node:crypto';
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { gunzipSync, gzipSync } from 'node:zlib';
import { translated } from '../lib/language.mjs';
import { withProgress } from '../lib/progress.mjs';
import type { Step } from './step';

const MOST_NAMES_SHOWN = 5;

function addTo(hash: Hash, value: unknown): Hash {
  if (value instanceof Uint8Array) return hash.update(`${value.length} bytes,`).update(value);
  if (Object(value) !== value) return hash.update(`${typeof value} ${JSON.stringify(String(value))},`);
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype)
    throw new TypeError(`A step's inputs must be plain data, not ${String(value)}.`);
  hash.update(Array.isArray(value) ? '[' : '{');
  for (const [key, field] of Object.entries(value as object)) addTo(addTo(hash, key), field);
  return hash.update('},');
}

function read(file: string): Map<string, unknown> {
  try {
    return deserialize(gunzipSync(readFileSync(file)));
  } catch {
    // There is none yet, or gzip's checksum shows damage. Everything is made again.
    return new Map();
  }
}

function listed(steps: readonly Step<unknown>[]): string {
  const names = steps.slice(0, MOST_NAMES_SHOWN).map(({ name }) => name);
  if (names.length === steps.length) return names.join(translated(', ', '、'));
  const more = steps.length - names.length;
  return translated(`${names.join(', ')} and ${more} more`, `${names.join('、')} 等 ${steps.length} 项`);
}

/** The results of the last build's steps, each under a hash of its inputs and of the tools that made it. */
export class StepCache {
  private readonly earlier: Map<string, unknown>;
  private readonly used = new Map<string, unknown>();

  constructor(
    private readonly file: string,
    private readonly tools: string,
    private readonly progress: Parameters<typeof withProgress>[2],
  ) {
    this.earlier = read(file);
  }

  /** Each step's result. Only those with new inputs are run, and their progress is shown under `label`. */
  async results<T>(label: string, steps: readonly Step<T>[]): Promise<T[]> {
    const keyed = steps.map((step): [string, Step<T>] => [
      addTo(createHash('sha256'), [this.tools, step.inputs]).digest('hex'),
      step,
    ]);
    for (const [key] of keyed) if (this.earlier.has(key)) this.used.set(key, this.earlier.get(key));
    const missing = keyed.filter(([key]) => !this.used.has(key));
    if (missing.length > 0) {
      const heading = `${label}${translated(': ', '：')}${listed(missing.map(([, step]) => step))}`;
      await withProgress(
        heading,
        async (report) => {
          for (const [done, [key, step]] of missing.entries()) {
            report(done, missing.length);
            this.used.set(key, await step.run());
          }
        },
        this.progress,
      );
    }
    return keyed.map(([key]) => this.used.get(key) as T);
  }

  async result<T>(label: string, step: Step<T>): Promise<T> {
    return (await this.results(label, [step]))[0] as T;
  }

  /** Keeps only what this build used, so the file does not grow. A build that is stopped leaves the last one whole. */
  save(): void {
    const partial = `${this.file}.partial`;
    writeFileSync(partial, gzipSync(serialize(this.used), { level: 1 }));
    renameSync(partial, this.file);
  }
}
