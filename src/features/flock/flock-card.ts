import { relayCard } from '../../friends/relay-card';
import type { GameContext } from '../../navigation/game-context';
import type { ShareCard } from '../../platform/sharing';
import type { Race } from '../../race/race';
import { chosenBird } from '../../save/unlocks';
import { type Brush, MIDDLE } from '../../ui/card-brush';
import { paintPanel, paintRays, paintTag } from '../../ui/card-parts';
import { Colour } from '../../ui/colours';
import { paintLandscape } from '../../world/landscape-picture';
import { lookOf } from '../../world/looks';
import { scatter } from '../../world/scatter';

/** The birds fly in this many rows, in the order in which they lasted. */
const ROWS = 3;
const PLAYERS_ROOM = 110;

/** The whole flock, with those that outlasted the player ahead of them. */
function paintFlock(brush: Brush, { profile }: GameContext, { company }: Race, rank: number): void {
  const random = scatter(3);
  const pitch = (440 - PLAYERS_ROOM) / company.length;
  const behind = company.length + 1 - rank;
  const playerX = 30 + behind * pitch + PLAYERS_ROOM / 2;
  if (rank === 1) paintRays(brush, playerX, 270, 0.35);
  company.forEach(({ bird = 'vermilion' }, index) => {
    const x = 30 + (index + 0.5) * pitch + (index < behind ? 0 : PLAYERS_ROOM);
    brush.stamp(`bird/${bird}/${(index % 4) as 0}`, x, 212 + (index % ROWS) * 54 + 22 * random(), 0.46);
  });
  brush.pill(Colour.gold, 62, playerX, 274);
  brush.pill(Colour.paper, 53, playerX, 274);
  brush.stamp(`bird/${chosenBird(profile.save)}/1`, playerX, 274, 1.2);
}

/** The player's placing among the computer birds. Its link is their run. */
export function flockCard(game: GameContext, race: Race, rank: number): ShareCard | undefined {
  const { t, profile } = game;
  const birds = race.company.length + 1;
  return relayCard(t, profile, race, ({ score }) => ({
    title: t(rank === 1 ? 'cardFlockWon' : 'cardFlock', birds, rank),
    paint(brush) {
      paintLandscape(brush, lookOf(race.player));
      paintFlock(brush, game, race, rank);
      paintPanel(brush, 80, 44, 340, 128);
      paintTag(brush, `${t('flock')} · ${t('cardPoints', score)}`, Colour.jade, 30, MIDDLE, 40, 290);
      brush.write(t('rank', rank), Colour.vermilion, 84, MIDDLE, 122, 300);
    },
  }));
}
