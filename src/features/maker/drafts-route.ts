import type { GameContext } from '../../navigation/game-context';
import { menuRoute } from '../../navigation/menu-screen';
import type { Route } from '../../navigation/route';
import type { DraftList, DraftRow } from './draft-list';
import { DraftsScreen } from './drafts-screen';
import { editorRouteOf, newDraftRoute } from './editor-routes';

export function draftsRoute(game: GameContext, list: DraftList, back = game.router.back): Route {
  function open(row?: DraftRow): void {
    const route = row ? editorRouteOf(game, row.text, row) : newDraftRoute(game);
    if (route) game.router.push(route);
  }
  return menuRoute(() => {
    list.tidy();
    return new DraftsScreen(game, list, { open, back });
  });
}
