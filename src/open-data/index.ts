// The open data context's entry. It is a bundle of its own, with no Pixi, and nothing that it learns can leave it.
import type { Message } from '../formats/open-data-messages';
import { Avatars } from './avatars';
import { FriendData } from './friend-data';
import { Marker } from './marker';
import { Painter } from './painter';
import { RankingView } from './ranking-view';
import { ScoreWriter } from './score-writer';

let view: RankingView | Marker | undefined;
const redraw = (): void => view?.draw();
const painter = new Painter(wx.getSharedCanvas(), new Avatars(redraw));
const data = new FriendData();
const writer = new ScoreWriter();

function show(next: RankingView | Marker | undefined): void {
  view?.close();
  view = next;
  redraw();
}

function receive(message: Message): void {
  switch (message.type) {
    case 'submit':
      data.ownScores = message.cloudScores;
      writer.submit(message.cloudScores);
      break;
    case 'ranking':
      show(new RankingView(painter, data, message));
      break;
    case 'marker':
      show(new Marker(painter, data, message));
      break;
    case 'close':
      show(undefined);
      break;
    case 'reload':
      data.forget();
      view?.receive(message);
      redraw();
      break;
    case 'trim':
      painter.avatars.clear();
      data.forget();
      break;
    default:
      view?.receive(message);
  }
}

wx.onMessage((message) => receive(JSON.parse((message as unknown as { json: string }).json)));
