import type { Host } from '../host';
import { Refused } from '../wx-builder';

const TYPES = ['SYS_MSG_TYPE_INTERACTIVE', 'SYS_MSG_TYPE_RANK', 'SYS_MSG_TYPE_WHATS_NEW'];

/** WeChat's own notices, which a player subscribes to once and for good. */
export function addNotices(host: Host): void {
  const { wx, page, memory } = host;
  wx.async('requestSubscribeSystemMessage', async ({ msgTypeList }) => {
    if (!host.isInTap) throw new Error('can only be invoked by user TAP gesture');
    if (!msgTypeList?.length) throw new Refused("TmplIds can't be empty", undefined, 10001);
    if (msgTypeList.length > TYPES.length || msgTypeList.some((type) => !TYPES.includes(type)))
      throw new Refused('Invalid template id', undefined, 10004);
    if (memory.noticesBarred === 'off') throw new Refused('The main switch is switched off', undefined, 20004);
    if (memory.noticesBarred === 'banned')
      throw new Refused('This mini program was banned from subscribing messages', undefined, 20005);
    const had = memory.notices ?? [];
    const wanted = msgTypeList.filter((type) => !had.includes(type));
    if (wanted.length > 0 && (await page.dialog({ kind: 'notices' }))) {
      memory.notices = [...had, ...wanted];
      host.remember();
    }
    const answers: Record<string, string> = {};
    for (const type of msgTypeList) answers[type] = memory.notices?.includes(type) ? 'accept' : 'reject';
    return answers;
  });
}
