/** Makes a call that an old client may lack or any client may refuse. Undefined if it threw. */
export function attempt<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

export interface Failure {
  readonly errMsg?: string;
  readonly errno?: number;
}

export type Answer<T> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly failure: Failure };

export interface Callbacks<T> {
  success(value: T): void;
  fail(failure: Failure): void;
}

/** An asynchronous call as a promise that never rejects: Android does not report a rejection that nobody handles. */
export function ask<T>(call: (callbacks: Callbacks<T>) => void): Promise<Answer<T>> {
  return new Promise((resolve) => {
    const fail = (failure: Failure): void => resolve({ ok: false, failure: failure ?? {} });
    try {
      call({ success: (value: T): void => resolve({ ok: true, value }), fail });
    } catch (error) {
      fail({ errMsg: String(error) });
    }
  });
}

const SILENCE_MS = 10_000;

/** `ask` with a timeout, for calls that wait on the network and not on the player. */
export const askInTime = <T>(call: (callbacks: Callbacks<T>) => void, ms = SILENCE_MS): Promise<Answer<T>> =>
  ask<T>((callbacks) => {
    setTimeout(() => callbacks.fail({}), ms);
    call(callbacks);
  });

/** `privacy`: the player declined the privacy guide. `refused`: they declined friend data. `undeclared`: see below. */
export type Refusal = 'privacy' | 'refused' | 'undeclared' | 'failed';

const SCOPE_REFUSED = 103;
const PRIVACY_REFUSED = 104;
/** The owner has not declared friend data in the privacy guide, or has not turned the consent popup on. */
const UNDECLARED = [112, 1025, 1026];

/** Why a call that needs the player's consent failed. An old client gives only the message. */
export function refusalOf({ errno = 0, errMsg = '' }: Failure): Refusal {
  if (UNDECLARED.includes(errno) || /not declared|please go to mp|privacy pop-?up/.test(errMsg)) return 'undeclared';
  if (errno === SCOPE_REFUSED || /auth den/.test(errMsg)) return 'refused';
  if (errno === PRIVACY_REFUSED || /privacy permission/.test(errMsg)) return 'privacy';
  return /not authorized/.test(errMsg) ? 'refused' : 'failed';
}
