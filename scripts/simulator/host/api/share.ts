import type { Card } from '../../protocol';
import type { Host } from '../host';
import type { Graphics } from './graphics';

/** No limit is documented for a card, but a sibling call has this one. */
const SHORTEST_QUERY_LIMIT = 128;

export function addShare(host: Host, graphics: Graphics): void {
  const { wx, page, files } = host;
  const listeners = {
    chat: wx.event('onShareAppMessage'),
    moments: wx.event('onShareTimeline'),
    favourites: wx.event('onAddToFavorites'),
  };
  const copyLink = wx.event('onCopyUrl');
  let menus: string[] = [];
  let hasTicket = false;

  async function send(
    target: Card['target'],
    {
      title = '',
      query = '',
      imageUrl = '',
      imagePreviewUrl = '',
      toCurrentGroup = true,
    }: Partial<WechatMinigame.OnShareTimelineListenerResult & WechatMinigame.ShareAppMessageOption>,
  ): Promise<void> {
    host.hasJustShared = target !== 'link';
    const showsScreen = target !== 'link' && !(target === 'moments' ? imagePreviewUrl : imageUrl);
    const kept = wx.has('queryCut') ? query.slice(0, SHORTEST_QUERY_LIMIT) : query;
    const isToCurrentGroup = target === 'chat' && toCurrentGroup && wx.has('groupToolbar');
    const card = { target, title, query: kept, imageUrl, hasTicket, showsScreen, isToCurrentGroup };
    await graphics.encoding.get(imageUrl);
    for (const path of [imageUrl, imagePreviewUrl])
      if (path && !files[path]) host.problem(`The share picture "${path}" does not exist`);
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
    if (target === 'link') {
      // A title and a promise need base libraries 3.15.1 and 3.16, so only the query is taken.
      const { query = '', ...others } = Object(copyLink());
      if (typeof query !== 'string' || Object.keys(others).length > 0)
        host.problem('A copied link takes only a query, as a string');
      return send(target, { query: String(query) });
    }
    // Favourites are in the menu whether or not the game asks.
    if (target !== 'favourites' && !menus.includes(target === 'chat' ? 'shareAppMessage' : 'shareTimeline')) return;
    await send(target, listeners[target]() ?? {});
  });
}
