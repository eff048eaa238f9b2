import { CALLS_REMOVED_BY, type Fault } from '../faults';
import type { Troubles } from '../protocol';
import type { VirtualClock } from './virtual-clock';

type Wx = WechatMinigame.Wx;
// biome-ignore lint/suspicious/noExplicitAny: only `any` matches every function's parameters
type Callable = (...args: any[]) => unknown;
type CallName = { [Name in keyof Wx]: Wx[Name] extends Callable ? Name : never }[keyof Wx];
type Argument<Name extends CallName> = NonNullable<Parameters<Wx[Name]>[0]>;
type FirstOf<Callback> = NonNullable<Callback> extends (result: infer Result) => unknown ? Result : never;
type Success<Name extends CallName> = Argument<Name> extends { success?: infer Callback } ? FirstOf<Callback> : never;
/** The simulator fills in the fields that games use, under their official names and types. */
type Some<T> = T extends Callable | unknown[] ? T : T extends object ? { [Key in keyof T]?: Some<T[Key]> } : T;

type Answerer<Name extends CallName> = (
  options: Argument<Name>,
) => Some<Success<Name>> | undefined | Promise<Some<Success<Name>> | undefined>;
type Callbacks = Partial<Record<'success' | 'fail' | 'complete', Callable>>;

/** Thrown by an asynchronous call's implementation, to fail as WeChat would. */
export class Refused extends Error {
  constructor(
    message: string,
    readonly errno?: number,
    readonly errCode?: number,
  ) {
    super(message);
  }
}

/** Is told of each `wx` call that the game makes, and of each mistake in one. */
export interface Reporter {
  call(name: string): void;
  problem(text: string): void;
  /** Runs the game's code, and reports what it throws. */
  guard(action: () => void): void;
}

/** Builds a strict `wx`, typed against the official typings. */
export class WxBuilder {
  listenerCount = 0;
  env: Wx['env'] | undefined;
  private readonly calls = new Map<string, Callable>();

  constructor(
    private readonly clock: VirtualClock,
    private readonly reporter: Reporter,
    public troubles: Troubles,
  ) {}

  has(fault: Fault): boolean {
    return this.troubles.faults?.includes(fault) ?? false;
  }

  sync<Name extends CallName>(
    name: Name,
    implementation: (...args: Parameters<Wx[Name]>) => Some<ReturnType<Wx[Name]>>,
  ): void {
    this.calls.set(name, (...args: Parameters<Wx[Name]>) => {
      this.reporter.call(name);
      if (this.troubles.failing?.includes(name)) throw new Error(`${name}:fail`);
      return implementation(...args);
    });
  }

  async<Name extends CallName>(name: Name, implementation: Answerer<Name>): void {
    this.calls.set(name, (options: Argument<Name> & Callbacks) => {
      this.answer(name, options, () => implementation(options));
    });
  }

  /** An asynchronous call that returns a task. Its bytes all come at once, so it never reports progress. */
  task<Name extends CallName>(name: Name, implementation: Answerer<Name>): void {
    this.calls.set(name, (options: Argument<Name> & Callbacks) => {
      const abort = this.answer(name, options, () => implementation(options));
      return { ...(name !== 'loadSubpackage' && { abort }), onProgressUpdate: (): void => undefined };
    });
  }

  /** Calls back later with what the work gives or throws. Returns the way to abort the call. */
  answer(name: string, options: Callbacks | undefined, work: () => unknown): () => void {
    this.reporter.call(name);
    if (typeof options?.fail !== 'function') this.reporter.problem(`wx.${name} was called without a fail callback`);
    let isAborted = false;
    const answer = (callback: Callable | undefined, outcome: object): void =>
      void this.clock.after(0, () => {
        const result = isAborted ? { errMsg: `${name}:fail abort` } : outcome;
        (isAborted ? options?.fail : callback)?.(result);
        options?.complete?.(result);
      });
    (async (): Promise<unknown> => {
      if (this.troubles.failing?.includes(name)) throw new Refused('system error');
      return work();
    })().then(
      (result) => answer(options?.success, { ...(result as object), errMsg: `${name}:ok` }),
      (error: Error) => {
        if (!(error instanceof Refused)) this.reporter.problem(`wx.${name}: ${error.message}`);
        const { errno, errCode } = error as Refused;
        answer(options?.fail, { errMsg: `${name}:fail ${error.message}`, errno, errCode });
      },
    );
    return (): void => {
      isAborted = true;
    };
  }

  /** A synchronous method of an object that `wx` gave out. */
  attempt<Result>(name: string, work: () => Result): Result {
    this.reporter.call(name);
    try {
      if (this.troubles.failing?.includes(name)) throw new Refused('system error');
      return work();
    } catch (error) {
      throw new Error(`${name}:fail ${(error as Error).message}`);
    }
  }

  /**
   * Defines an `on...` call and its `off...` twin, and returns the way to send the event. That gives back what the last
   * listener returned.
   */
  event<Name extends CallName & `on${string}`>(name: Name): (event?: Some<FirstOf<Argument<Name>>>) => unknown {
    let listeners: Callable[] = [];
    const replace = (next: Callable[]): void => {
      this.listenerCount += next.length - listeners.length;
      listeners = next;
    };
    this.sync<CallName>(name, (...[listener]: unknown[]) => replace([...listeners, listener as Callable]));
    this.sync(name.replace('on', 'off') as CallName, (...[listener]: unknown[]) =>
      replace(listener ? listeners.filter((each) => each !== listener) : []),
    );
    return (event) => {
      let returned: unknown;
      for (const listener of listeners) this.reporter.guard(() => (returned = listener(event)));
      return returned;
    };
  }

  /** A call that is not implemented throws, and is reported even if the game swallows that. */
  build(absent: readonly string[] = []): Wx {
    const isRemoved = (name: string): boolean =>
      absent.includes(name) ||
      !!this.troubles.missing?.includes(name) ||
      !!this.troubles.faults?.some((fault) => CALLS_REMOVED_BY[fault]?.includes(name));
    const unimplemented = (name: string) => (): never => {
      this.reporter.problem(`wx.${name} is not implemented here`);
      throw new Error(`wx.${name} is not implemented here`);
    };
    return new Proxy({} as Wx, {
      get: (_, name): unknown => {
        if (typeof name !== 'string' || isRemoved(name)) return undefined;
        return name === 'env' ? this.env : (this.calls.get(name) ?? unimplemented(name));
      },
    });
  }
}
