import { expect, test } from 'vitest';
import { smallWindow, useBrowserPrograms } from '../support/browser-program';
import { countColour, expectNoProblems } from '../support/lab';
import { labOn } from '../support/small-package';

const INK = 0xff0000;
/** Written for a browser. The second field takes four capitals. What each field signals goes to localStorage. */
const PROGRAM = `
  import { Input } from '@pixi/ui';
  import { Application, Graphics } from 'pixi.js';

  const app = new Application();
  await app.init({ resizeTo: window });
  document.body.appendChild(app.canvas);
  const heard = {};
  function addField(name, y, options) {
    const bg = new Graphics().rect(0, 0, 280, 60).fill('white');
    const field = app.stage.addChild(new Input({ bg, textStyle: { fontSize: 40, fill: ${INK} }, ...options }));
    field.position.set(20, y);
    for (const signal of ['onChange', 'onEnter'])
      field[signal].connect(() => {
        heard[name + ' ' + signal] = field.value;
        localStorage.setItem('heard', JSON.stringify(heard));
      });
    return field;
  }
  addField('name', 100);
  const code = addField('code', 200, { maxLength: 4, value: 'A' });
  code.onChange.connect((text) => (code.value = text.toUpperCase()));`;
const FIELD_Y = { name: 130, code: 230, neither: 400 };

const run = useBrowserPrograms('typing');

async function launch(device) {
  const phone = await run(PROGRAM, { device: { ...smallWindow(device), width: 320, height: 480 } });
  async function act(...happenings) {
    await phone.happen(...happenings);
    // On Android, Input waits 100 ms before it takes the focus.
    await phone.wait(600);
    await phone.step(1);
  }
  return {
    phone,
    tap: (name) => act(...phone.tapAt(250, FIELD_Y[name])),
    type: (value) => act({ type: 'typing', value }),
    end: (isConfirmed) => act({ type: 'endTyping', isConfirmed }),
    keyboard: async () => (await phone.host()).keyboard,
    heard: async () => JSON.parse(await phone.stored('heard')),
    ink: async () => countColour(await phone.screenshot(), INK),
  };
}

test.each(['small', 'android', 'pc'])('on %s, an Input is tapped, typed into and confirmed', async (device) => {
  const { phone, tap, type, end, keyboard, heard, ink } = await launch(device);
  const inkAtFirst = await ink();
  expect(await keyboard()).toBeUndefined();
  await tap('name');
  expect(await keyboard()).toMatchObject({ value: '', confirmType: 'done' });
  // Pinyin gives way to its characters, the last of those is deleted, and then the middle is edited.
  for (const text of ['B', 'Bo', 'Bo niao', 'Bo 鸟儿', 'Bo 鸟', 'Bob 鸟']) {
    await type(text);
    expect(await heard()).toEqual({ 'name onChange': text });
  }
  await end(true);
  expect([(await heard())['name onEnter'], await keyboard()]).toEqual(['Bob 鸟', undefined]);
  expect(await ink()).toBeGreaterThan(3 * inkAtFirst);
  await tap('name');
  expect((await keyboard()).value).toBe('Bob 鸟');
  await expectNoProblems(phone);
});

test("the keyboard follows the focus, a field's limit, and a value that the program sets", async () => {
  const { phone, tap, type, end, keyboard, heard } = await launch('small');
  await tap('name');
  await type('Bo');
  await tap('code');
  expect([(await heard())['name onEnter'], await keyboard()]).toMatchObject(['Bo', { value: 'A', maxLength: 4 }]);
  await type('Abcdef');
  expect((await keyboard()).value).toBe('ABCD');
  await end(false);
  expect([(await heard())['code onEnter'], await keyboard()]).toEqual(['ABCD', undefined]);
  await tap('name');
  expect((await keyboard()).value).toBe('Bo');
  await tap('neither');
  expect(await keyboard()).toBeUndefined();
  await expectNoProblems(phone);
});

test("the simulator's keyboard sends WeChat's events, and reports a missing option", async () => {
  const lab = await labOn(`
    const events = [];
    for (const name of ['Input', 'Confirm', 'Complete'])
      wx['onKeyboard' + name](({ value }) => see('events', (events.push(name + ' ' + value), events)));
    const options = { defaultValue: '', multiple: false, confirmHold: false, confirmType: 'go', fail() {} };
    wx.showKeyboard(options);
    wx.showKeyboard({ ...options, maxLength: 3 });`);
  const phone = await lab.phone();
  const typing = (value) => ({ type: 'typing', value });
  await phone.happen(typing('bird'), { type: 'endTyping', isConfirmed: true }, typing('unheard'));
  await phone.step(1);
  expect(await phone.stored()).toEqual({ events: ['Input bir', 'Confirm bir', 'Complete bir'] });
  expect((await phone.report()).problems).toEqual(['wx.showKeyboard: maxLength must be a number']);
});
