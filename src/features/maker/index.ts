// The maker: the player's drafts, and friends' courses that come on a card.
import { listedRace } from '../../flying/course-route';
import { rivalsOf } from '../../friends/flyers';
import type { Feature } from '../../navigation/game-context';
import { DraftList } from './draft-list';
import { draftsRoute } from './drafts-route';
import { editorRouteOf } from './editor-routes';
import { MadeCourseRoute } from './made-course-route';

export const maker: Feature = (game) => {
  // The list outlives its screen, so that a deletion can be undone until the game is closed.
  const list = new DraftList(game.profile);
  return {
    maker: () => draftsRoute(game, list),
    editor: (text) => editorRouteOf(game, text),
    madeCard: ({ run, relay = [run] }) =>
      new MadeCourseRoute(game, listedRace(run.course, rivalsOf(game.t, game.profile, relay)), list),
  };
};
