// The name and colour that friends know the player by.
import { ensureFlyer, takeName } from '../../friends/flyers';
import type { Feature } from '../../navigation/game-context';
import { LATE_SHEETS } from '../../ui/atlas';
import { NameScreen } from './name-screen';

export const name: Feature = (game) => ({
  flyerName() {
    const choice = { id: ensureFlyer(game.profile).id };
    return {
      sheets: LATE_SHEETS,
      createScreen: () => new NameScreen(game, choice),
      // Only the last choice is stored, since the save has to remember every id that it has had.
      exit: () => takeName(game.profile, choice.id),
    };
  },
});
