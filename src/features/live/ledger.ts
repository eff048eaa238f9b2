import { flapsFromText } from '../../formats/alphabet';
import type { Flyer } from '../../formats/relay';
import type { Course } from '../../rules/course';
import { replay } from '../../rules/run';
import { type Log, ROUNDS } from './message';

/** A room holds ten, but players come and go. */
const MOST_IN_A_ROUND = 20;
const DIGEST_LIMIT = 4096;

export interface Total {
  readonly flyer: Flyer;
  readonly score: number;
}

/**
 * Every log of one match that this phone has heard. Of two logs of one flight it keeps the longer, in whatever order and
 * however often they come, so phones that go on passing logs to each other end with the same.
 */
export class Ledger {
  private readonly rounds = Array.from({ length: ROUNDS }, () => new Map<number, Log>());
  private readonly scores = new WeakMap<Log, number>();

  constructor(private readonly courseOf: (round: number) => Course) {}

  logOf(round: number, id: number): Log | undefined {
    return this.rounds[round]?.get(id);
  }

  logsOf(round: number): Log[] {
    return [...(this.rounds[round]?.values() ?? [])];
  }

  add(log: Log): void {
    const logs = this.rounds[log.round];
    const known = logs?.get(log.flyer.id)?.waits;
    if (!logs || (known === undefined && logs.size >= MOST_IN_A_ROUND)) return;
    const { waits } = log;
    if (known === undefined || waits.length > known.length || (waits.length === known.length && waits > known))
      logs.set(log.flyer.id, log);
  }

  get digests(): number[] {
    return this.rounds.map((_, round) =>
      this.logsOf(round).reduce(
        (sum, { flyer, waits }) => (sum + (flyer.id | 1) * (waits.length + 1)) % DIGEST_LIMIT,
        0,
      ),
    );
  }

  /** Each player's score over the first `rounds`, by replaying their flaps. Best first. */
  totals(rounds: number): Total[] {
    const totals = new Map<number, Total>();
    for (let round = 0; round < rounds; round++) {
      for (const log of this.logsOf(round)) {
        const { flyer } = log;
        if (!this.scores.has(log))
          this.scores.set(log, replay({ course: this.courseOf(round), flaps: flapsFromText(log.waits) }).score);
        totals.set(flyer.id, { flyer, score: (totals.get(flyer.id)?.score ?? 0) + (this.scores.get(log) ?? 0) });
      }
    }
    return [...totals.values()].sort((a, b) => b.score - a.score || a.flyer.id - b.flyer.id);
  }
}
