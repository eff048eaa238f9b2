import { type CloudScore, cloudKey, raisedRecord } from '../formats/rank-record';
import { askInTime, type Refusal, refusalOf } from '../platform/calls';
import { valuesByKey } from './friend-data';

const FIRST_RETRY_MS = 5000;
const LONGEST_RETRY_MS = 300_000;

/** Writes the player's scores. Only the open data context can read the cloud, and so avoid lowering a score there. */
export class ScoreWriter {
  private readonly waiting = new Map<string, CloudScore>();
  /** What the cloud is known to have, so that a run with no new record costs no request. */
  private readonly sent = new Map<string, string>();
  private isWriting = false;
  private retryMs = FIRST_RETRY_MS;
  private retryTimer: number | undefined;

  submit(cloudScores: readonly CloudScore[]): void {
    for (const cloudScore of cloudScores) {
      const key = `${cloudScore.mode} ${cloudScore.period}`;
      if (this.sent.get(key) !== JSON.stringify(cloudScore)) this.waiting.set(key, cloudScore);
    }
    void this.flush();
  }

  private async flush(): Promise<void> {
    if (this.isWriting || this.waiting.size === 0) return;
    if (this.retryTimer !== undefined) clearTimeout(this.retryTimer);
    this.isWriting = true;
    const batch = [...this.waiting];
    const failure = await this.write(batch.map(([, cloudScore]) => cloudScore));
    this.isWriting = false;

    if (failure) {
      // A refusal is not retried on a timer, which could raise a consent prompt in mid-flight. The next submit retries.
      if (failure === 'failed') this.retryTimer = setTimeout(() => void this.flush(), this.retryMs);
      this.retryMs = Math.min(LONGEST_RETRY_MS, this.retryMs * 2);
      return;
    }
    this.retryMs = FIRST_RETRY_MS;
    for (const [key, cloudScore] of batch) {
      this.sent.set(key, JSON.stringify(cloudScore));
      if (this.waiting.get(key) === cloudScore) this.waiting.delete(key);
    }
    await this.flush();
  }

  private async write(cloudScores: readonly CloudScore[]): Promise<Refusal | undefined> {
    const keyList = [...new Set(cloudScores.map(({ mode }) => cloudKey(mode)))];
    const read = await askInTime<{ KVDataList: unknown }>((callbacks) =>
      wx.getUserCloudStorage({ keyList, ...callbacks }),
    );
    if (!read.ok) return refusalOf(read.failure);

    const stored = valuesByKey(read.value.KVDataList);
    const raised = new Map<string, string>();
    for (const cloudScore of cloudScores) {
      const key = cloudKey(cloudScore.mode);
      const value = raisedRecord(raised.get(key) ?? stored.get(key), cloudScore, Date.now());
      if (value) raised.set(key, value);
    }
    if (raised.size === 0) return undefined;
    const KVDataList = [...raised].map(([key, value]) => ({ key, value }));
    const written = await askInTime((callbacks) => wx.setUserCloudStorage({ KVDataList, ...callbacks }));
    return written.ok ? undefined : refusalOf(written.failure);
  }
}
