import { chinaDay } from '../../formats/calendar';
import { progressQuery } from '../../formats/link';
import type { GameContext } from '../../navigation/game-context';
import type { ShareCard } from '../../platform/sharing';
import { earningsOf } from '../../save/earnings';
import { bestOf } from '../../save/records';
import { ALL_SEALS, sealCount } from '../../save/seals';
import { chosenBird } from '../../save/unlocks';
import { paintHeading, paintPanel } from '../../ui/card-parts';
import { Colour } from '../../ui/colours';
import { paintLandscape, paintWake } from '../../world/landscape-picture';
import { SEASON_LOOKS } from '../../world/looks';
import { dateText } from '../endless/week';

/** The card that carries progress to another device. Its date tells it from older ones in the same chat. */
export function progressCard({ t, profile: { save } }: GameContext): ShareCard {
  const day = chinaDay(Date.now());
  const date = dateText(t, day);
  const seals = `${sealCount(save)}/${ALL_SEALS}`;
  const rows = [
    [t('seals'), seals],
    [t('classic'), String(bestOf(save, 'classic'))],
    [t('seasons'), String(bestOf(save, 'seasons'))],
  ] as const;
  return {
    title: t('cardProgress', date, seals),
    query: progressQuery(earningsOf(save, day)),
    toCurrentGroup: false,
    paint(brush) {
      paintLandscape(brush, SEASON_LOOKS.winter);
      paintPanel(brush, 56, 44, 388, 236);
      paintHeading(brush, t('cardProgressHeading'));
      rows.forEach(([label, value], row) => {
        brush.write(label, Colour.ink, 38, 82, 112 + 62 * row, 190, 'left');
        brush.write(value, Colour.vermilion, 52, 420, 112 + 62 * row, 140, 'right');
      });
      paintWake(brush, 330, 326);
      brush.stamp(`bird/${chosenBird(save)}/1`, 386, 322, 1.1);
    },
  };
}
