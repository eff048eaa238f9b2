// The title, which `Game` opens first, and the menu behind its Together door.
import type { Feature } from '../../navigation/game-context';
import { menuRoute } from '../../navigation/menu-screen';
import { TogetherScreen } from './together-screen';

export const title: Feature = (game) => ({ together: () => menuRoute(() => new TogetherScreen(game)) });
