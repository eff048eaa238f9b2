import { type Challenge, relayCard } from '../../friends/relay-card';
import { paintChallengeFoot } from '../../friends/standings-picture';
import type { GameContext } from '../../navigation/game-context';
import type { ShareCard } from '../../platform/sharing';
import type { Race } from '../../race/race';
import type { ListedCourse } from '../../rules/listed-course';
import { PIECES, type PieceKind } from '../../rules/pieces';
import { finishes } from '../../rules/run';
import { levelCourse } from '../../save/levels';
import { countOfSeals, sealsAt } from '../../save/seals';
import { chosenBird } from '../../save/unlocks';
import { type Brush, frameOf } from '../../ui/card-brush';
import { paintPanel, paintTag } from '../../ui/card-parts';
import { Colour } from '../../ui/colours';
import { nameOfLevel } from '../../ui/level-name';
import { paintGate, paintLandscape, paintWake } from '../../world/landscape-picture';
import { lookOfListed } from '../../world/looks';
import { paintSeals } from './seal-picture';

const SEAL_WORDS = ['cardOneSeal', 'cardTwoSeals', 'cardThreeSeals'] as const;
const PANEL_X = 170;
const EMBLEM_X = 412;

/** The piece that a level has most of, but for those that nearly all have. */
function emblemOf({ pieces }: ListedCourse): PieceKind | undefined {
  const kinds = pieces.map(({ kind }) => kind).filter((kind) => !['gate', 'slider', 'feather'].includes(kind));
  const countOf = (kind: PieceKind): number => kinds.filter((other) => other === kind).length;
  return [...kinds].sort((a, b) => countOf(b) - countOf(a))[0];
}

function paintEmblem(brush: Brush, course: ListedCourse): void {
  const kind = emblemOf(course);
  const frame = course.staging.endsAtHome ? 'home/family-parent' : kind && PIECES[kind].look.frame;
  if (frame) brush.stamp(frame, EMBLEM_X, 140, Math.min(1.2, 165 / frameOf(frame)[6]));
  else paintGate(brush, course.place, EMBLEM_X + 20, 220, 150, 0.62);
}

function paintLevel(brush: Brush, game: GameContext, level: number, seals: number, challenge?: Challenge): void {
  const { t, profile } = game;
  // A course that came in a link has no light of its own.
  const course = levelCourse(level);
  paintLandscape(brush, lookOfListed(course));
  paintEmblem(brush, course);
  paintPanel(brush, PANEL_X - 148, 42, 296, 206);
  paintTag(brush, t('cardLevelNumber', level + 1), Colour.jade, 32, PANEL_X, 40);
  brush.write(nameOfLevel(t, level), Colour.ink, 66, PANEL_X, 112, 268);
  paintSeals(brush, seals, PANEL_X, 196, 82);
  if (challenge) paintChallengeFoot(brush, challenge);
  else {
    paintWake(brush, 262, 306);
    brush.stamp(`bird/${chosenBird(profile.save)}/1`, 322, 300, 1.25);
  }
}

/** The card of a race on a level, which counts from 0. */
export function levelCard(game: GameContext, level: number, race: Race<ListedCourse>): ShareCard | undefined {
  const { t, profile } = game;
  return relayCard(t, profile, race, (run, challenge) => {
    const seals = sealsAt(profile.save, level) | Number(finishes(run));
    const won = SEAL_WORDS[countOfSeals(seals) - 1];
    const feat = t('cardLevel', level + 1, nameOfLevel(t, level), won ? t(won) : t('cardFlew', run.score));
    return {
      title: challenge ? t('cardBoth', feat, challenge.verdict) : feat,
      paint: (brush) => paintLevel(brush, game, level, seals, challenge),
    };
  });
}
