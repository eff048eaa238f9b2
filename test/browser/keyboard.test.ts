import { expect, test } from 'vitest';
import { linesOn, namesOn, useLab } from '../support/lab';

const lab = useLab();
const key = (code, ...phases) => phases.map((phase) => ({ type: 'key', phase, code }));

test.each([
  ['minimising', [{ type: 'minimise' }, ...key('Space', 'Up'), { type: 'unminimise' }], 14],
  ['minimising, after one more repeat,', [{ type: 'minimise' }, ...key('Space', 'Down'), { type: 'unminimise' }], 14],
  ['hiding', [{ type: 'hide' }, { type: 'show' }], 14],
  ['a change of window that nothing reports', [], 150],
])('a space bar whose release is lost to %s does not swallow the next press', async (_, happenings, frames) => {
  const phone = await lab().phone({ device: 'pc' });
  await phone.step(5, { script: { 0: key('Space', 'Down') } });
  await phone.happen(...happenings);
  await phone.step(frames);
  expect(await linesOn(phone)).toContain('Home');
  await phone.step(14, { script: { 0: key('Space', 'Down') } });
  expect(await linesOn(phone)).not.toContain('Home');
});

test('Escape pauses and resumes a run, and goes back from everywhere else', async () => {
  const phone = await lab().phone({ device: 'pc' });
  const afterEscape = async () => {
    await phone.step(14, { script: { 0: key('Escape', 'Down', 'Up') } });
    return namesOn(phone);
  };
  await phone.press('icon/flock', 'icon/maker');
  expect(await afterEscape()).toContain('Live race');
  expect(await afterEscape()).toContain('icon/settings');
  expect(await afterEscape()).toContain('icon/settings');
  await phone.tap();
  expect(await afterEscape()).toContain('Paused');
  expect(await afterEscape()).toContain('3');
  expect(await afterEscape()).toContain('Paused');
  await afterEscape();
  await phone.step(220);
  expect(await linesOn(phone)).toContain('Fly again');
  expect(await afterEscape()).toContain('icon/settings');
});

test('a sideways scroll on a trackpad moves the map', async () => {
  const phone = await lab().phone({ device: 'pc' });
  await phone.press('Levels');
  await phone.step(60);
  const lockX = async () => (await phone.screen()).find(({ name }) => name === 'icon/lock').left;
  const before = await lockX();
  await phone.happen({ type: 'wheel', x: 550, y: 400, deltaX: 50, deltaY: 0 });
  await phone.step(2);
  expect(before - (await lockX())).toBeCloseTo(50, 0);
});
