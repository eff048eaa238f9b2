export interface Outcome {
  readonly verdict: 'pass' | 'fail' | 'skip';
  /** Figures for the report. Never anything about the person. */
  readonly detail: string;
}

export const judge = (hasPassed: boolean, detail = ''): Outcome => ({ verdict: hasPassed ? 'pass' : 'fail', detail });
export const skip = (detail: string): Outcome => ({ verdict: 'skip', detail });
