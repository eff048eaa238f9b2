import type { GameContext } from '../../navigation/game-context';
import { menuRoute } from '../../navigation/menu-screen';
import type { Route } from '../../navigation/route';
import type { Rival } from '../../race/race';
import type { ListedCourse } from '../../rules/listed-course';
import type { DraftList, DraftRow } from './draft-list';
import { DraftsScreen } from './drafts-screen';
import { editorRouteOf, newDraftRoute } from './editor-routes';
import { keptRivals } from './kept-cards';

type KeptRoute = (course: ListedCourse, rivals: readonly Rival<ListedCourse>[]) => Route;

/** The player's own draft opens in the editor, and a friend's course to be flown, at `keptRoute`. */
export function draftsRoute(game: GameContext, list: DraftList, keptRoute: KeptRoute, back = game.router.back): Route {
  function routeOf(row: DraftRow): Route | undefined {
    const rivals = keptRivals(game.t, game.profile, row.text);
    return rivals[0] ? keptRoute(rivals[0].course, rivals) : editorRouteOf(game, row.text, row);
  }
  function open(row?: DraftRow): void {
    const route = row ? routeOf(row) : newDraftRoute(game);
    if (route) game.router.push(route);
  }
  return menuRoute(() => {
    list.tidy();
    return new DraftsScreen(game, list, { open, back });
  });
}
