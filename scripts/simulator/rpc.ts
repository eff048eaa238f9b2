import { createBirpc } from 'birpc';

/** The other side's methods, each now asynchronous. */
export type Remote<T> = {
  [Name in keyof T]: T[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

/** Captured before a realm's globals are stripped. */
const Canvas = OffscreenCanvas;

/** Serves `local` over a port, and returns the methods that the other end serves. */
export function connect<Theirs, Ours extends object>(port: MessagePort, local: Ours): Remote<Theirs> {
  const rpc = createBirpc<Record<string, (...args: unknown[]) => unknown>, Ours, false>(local, {
    post: (message: { a?: unknown[] }) =>
      port.postMessage(message, message.a?.filter((arg) => arg instanceof Canvas) ?? []),
    on(receive): void {
      port.onmessage = ({ data }): void => receive(data);
    },
    bind: 'functions',
    // A dialog waits for a person, however long they take.
    timeout: -1,
    // birpc's own proxy calls Object.hasOwn, which a realm lacks, as an old phone does.
    proxify: false,
  });
  return new Proxy({} as Remote<Theirs>, {
    get: (_, name: string) => (name === 'then' ? undefined : (...args: unknown[]) => rpc.$call(name, ...args)),
  });
}
