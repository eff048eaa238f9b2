/** Longer than the time between two flaps of a bird that is diving. A level hop takes 600 ms. */
const PAUSE_MS = 850;

/** Tells taps that go on from a flight, by their rhythm, from a tap that is meant for its result. */
export class TappingThumb {
  private quietMs = PAUSE_MS;

  get isTapping(): boolean {
    return this.quietMs < PAUSE_MS;
  }

  tap(): void {
    this.quietMs = 0;
  }

  update(ms: number): void {
    if (this.isTapping) this.quietMs += ms;
  }
}
