import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { step } from '../../scripts/assets/step';
import { StepCache } from '../../scripts/assets/step-cache';
import { folderWith } from '../support/temporary';

/** Builds that share one cache. Each step gives back its input. */
function project() {
  const file = join(folderWith(), 'cache');
  async function build(inputs, tools = 'tools') {
    const [made, said] = [[], []];
    const cache = new StepCache(file, tools, { write: (text) => said.push(text) });
    async function make(input) {
      if (input === 'fault') throw new Error('A step failed.');
      made.push(input);
      return input;
    }
    const steps = inputs.map((input, index) => step(`#${index}`, make, input));
    expect(await cache.results('Making', steps)).toEqual(inputs);
    cache.save();
    return { made, said };
  }
  return { file, build };
}

test('only a step with new inputs is run, and named', async () => {
  const { build } = project();
  const picture = { width: 1, pixels: Buffer.from([1, 2]) };
  expect((await build([picture, 1, 2, 3, 4, 5, 6])).said[0]).toBe('Making: #0, #1, #2, #3, #4 and 2 more...\n');
  expect(await build([1, picture])).toEqual({ made: [], said: [] });
  expect(await build([1, 'new', picture])).toMatchObject({ made: ['new'], said: ['Making: #1...\n'] });
});

test('inputs that only look alike are told apart', async () => {
  const { build } = project();
  const alike = [1, '1', [1], { 0: 1 }, Buffer.from('1'), Buffer.from('2'), ['a', 'b'], ['ab'], [['a'], 'b']];
  const inputs = [...alike, null, undefined, Number.NaN, [], {}];
  for (const [index, input] of inputs.entries())
    expect((await build(inputs.slice(0, index + 1))).made).toEqual([input]);
});

test.each([new Map(), () => 1])('an input whose contents cannot be hashed is refused (%#)', async (input) => {
  await expect(project().build([input])).rejects.toThrow('must be plain data');
});

test('other tools make everything again', async () => {
  const { build } = project();
  await build([1, 2]);
  expect((await build([1, 2], 'newer tools')).made).toEqual([1, 2]);
});

test('the cache keeps the last build alone', async () => {
  const { build } = project();
  await build([1, 2]);
  await build([1, 3]);
  expect((await build([1, 2, 3])).made).toEqual([2]);
});

test('a build that fails, or is stopped as it saves, leaves the cache as it was', async () => {
  const { file, build } = project();
  await build([1, 2]);
  await expect(build([3, 'fault'])).rejects.toThrow('A step failed.');
  writeFileSync(`${file}.partial`, 'half of');
  expect((await build([1, 2])).made).toEqual([]);
});

test.each([
  ['empty', () => ''],
  ['cut short', (bytes) => bytes.subarray(0, -5)],
  ['changed in one bit', (bytes) => bytes.map((byte, at) => (at === bytes.length - 14 ? byte ^ 1 : byte))],
])('a cache that is %s is not used', async (_, damage) => {
  const { file, build } = project();
  await build([1, 2]);
  writeFileSync(file, damage(readFileSync(file)));
  expect((await build([1, 2])).made).toEqual([1, 2]);
});
