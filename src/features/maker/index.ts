// The maker: the player's drafts, and friends' courses that come on a card.
import { OWNER } from '../../../.generated/assets';
import { listedRace } from '../../flying/course-route';
import { rivalsOf } from '../../friends/flyers';
import type { Feature } from '../../navigation/game-context';
import type { Route } from '../../navigation/route';
import type { Rival } from '../../race/race';
import type { ListedCourse } from '../../rules/listed-course';
import { DraftList } from './draft-list';
import { draftsRoute } from './drafts-route';
import { editorRouteOf } from './editor-routes';
import { MadeCourseRoute } from './made-course-route';

export const maker: Feature = (game) => {
  if (!OWNER.maker) return {};
  // The list outlives its screen, so that a deletion can be undone until the game is closed.
  const list = new DraftList(game.profile);
  const drafts = (back?: () => void): Route => draftsRoute(game, list, keptCourse, back);
  const keptCourse = (course: ListedCourse, rivals: readonly Rival<ListedCourse>[]): Route =>
    new MadeCourseRoute(game, listedRace(course, rivals), 'drafts', drafts);
  return {
    maker: () => drafts(),
    editor: (text) => editorRouteOf(game, text),
    madeCard: ({ run, relay = [run] }) =>
      new MadeCourseRoute(game, listedRace(run.course, rivalsOf(game.t, game.profile, relay)), 'card', drafts),
  };
};
