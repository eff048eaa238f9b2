import { type Board, type CloudScore, cloudKey, scoreOnBoard } from '../formats/rank-record';

export interface Person {
  readonly name: string;
  readonly avatarUrl: string;
  readonly isMe: boolean;
  /** Cloud values by key, as they came. */
  readonly values: ReadonlyMap<unknown, unknown>;
}

export interface Row {
  readonly person: Person;
  readonly score: number;
  /** Equal scores share a rank, and the next rank skips: 1, 2, 2, 4. */
  readonly rank: number;
}

function ownScore(board: Board, own: readonly CloudScore[]): number {
  const cloudScore = own.find(({ mode }) => mode === board.mode);
  if (board.period === undefined) return cloudScore?.best ?? 0;
  return cloudScore?.period === board.period ? cloudScore.periodBest : 0;
}

/** Those with a score on a board, best first. */
export function rankPeople(people: readonly Person[], board: Board, own: readonly CloudScore[]): Row[] {
  const scored = people
    .map((person, order) => {
      const inCloud = scoreOnBoard(person.values.get(cloudKey(board.mode)), board);
      return { person, order, score: person.isMe ? Math.max(inCloud, ownScore(board, own)) : inCloud };
    })
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score || a.order - b.order);
  let rank = 0;
  return scored.map(({ person, score }, index) => {
    if (score !== scored[index - 1]?.score) rank = index + 1;
    return { person, score, rank };
  });
}
