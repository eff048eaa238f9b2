import { afterAll, beforeAll, vi } from 'vitest';
import { WebKit } from '../../scripts/simulator/driver/webkit';
import { playerAt, testInEveryBrowser } from '../support/web';

let webKit: WebKit;
beforeAll(async () => {
  vi.stubEnv('LC_ALL', 'C');
  // Safari has a JIT, unlike WeChat.
  webKit = await WebKit.launch({ hasJit: true });
  await webKit.send('window/rect', { width: 480, height: 640 });
});
afterAll(async () => {
  vi.unstubAllEnvs();
  await webKit?.close();
});

testInEveryBrowser(() =>
  playerAt({
    goto: (url) => webKit.goto(url),
    evaluate: (expression) => webKit.evaluate(expression),
    tap: (x, y) => webKit.tap(x, y),
  }),
);
