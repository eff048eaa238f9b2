import { test } from 'vitest';
import { expectNoProblems, useWebKitLab } from '../support/lab';
import { matchAfterChat } from '../support/live-match';

const lab = useWebKitLab();

test('on WebKit, two phones finish a match after the host was a minute in the chat', async () => {
  for (const phone of await matchAfterChat(lab())) await expectNoProblems(phone);
});
