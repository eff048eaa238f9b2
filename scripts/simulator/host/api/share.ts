import type { Card } from '../../protocol';
import type { Host } from '../host';
import type { Graphics } from './graphics';

export function addShare(host: Host, graphics: Graphics): void {
  const { wx, page, files } = host;
  const listeners = { chat: wx.event('onShareAppMessage'), moments: wx.event('onShareTimeline') };
  let menus: string[] = [];
  let hasTicket = false;

  async function send(
    target: Card['target'],
    { title = '', query = '', imageUrl = '' }: WechatMinigame.ShareAppMessageOption,
  ): Promise<void> {
    const card = { target, title, query, imageUrl, hasTicket };
    await graphics.encoding.get(imageUrl);
    if (imageUrl && !files[imageUrl]) host.problem(`The share picture "${imageUrl}" does not exist`);
    await page.share({ ...card, image: files[imageUrl] });
  }

  wx.async('showShareMenu', (options) => {
    menus = options.menus ?? ['shareAppMessage'];
    hasTicket = options.withShareTicket ?? false;
    return undefined;
  });
  wx.async('updateShareMenu', ({ withShareTicket = false }) => {
    hasTicket = withShareTicket;
    return undefined;
  });
  wx.sync('shareAppMessage', (options) => void host.clock.track(send('chat', options)));
  host.on('menuShare', async ({ target }) => {
    if (!menus.includes(target === 'chat' ? 'shareAppMessage' : 'shareTimeline')) return;
    await send(target, listeners[target]() ?? {});
  });
}
