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
 * Every log of one match that this phone has received. Of two logs of one flight the longer wins, whatever the order
 * of arrival, so phones that keep exchanging logs converge on the same ledger.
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
    const addLog = (sum: number, log: Log): number =>
      (sum + (log.flyer.id | 1) * (log.waits.length + 1)) % DIGEST_LIMIT;
    return this.rounds.map((logs) => [...logs.values()].reduce(addLog, 0));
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
