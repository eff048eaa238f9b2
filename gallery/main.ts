// The gallery as one mini-game. Each program has a launch to itself, so that none inherits another's screen or state.
import { PROGRAMS } from './catalogue';
import { showMenu } from './menu';
import { addWayBack } from './way-back';

const CHOICE_KEY = 'gallery.choice';

function tell(title: string, content: string): void {
  wx.showModal({ title, content, showCancel: false, confirmText: 'OK', fail: () => console.error(title, content) });
}

function restart(): void {
  const fail = (): void => tell('WeChat did not restart the gallery', 'Close it and open it again, to go on.');
  if (typeof wx.restartMiniProgram === 'function') wx.restartMiniProgram({ fail });
  else fail();
}

function choose(name: string): void {
  wx.setStorageSync(CHOICE_KEY, name);
  restart();
}

const choice = wx.getStorageSync<string>(CHOICE_KEY);
// Cleared at once, so that the launch after a crash is the menu.
wx.setStorageSync(CHOICE_KEY, '');
const program = PROGRAMS[choice];

if (program) addWayBack(restart);
const started = program ? program() : showMenu(Object.keys(PROGRAMS), choose);
started.catch((error: unknown) => tell(`${choice || 'The menu'} failed`, String(error)));
