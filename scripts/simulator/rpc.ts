type Methods<T> = { [Name in keyof T]: (...args: never[]) => unknown };

/** The other side's methods, each now asynchronous. */
export type Remote<T> = {
  [Name in keyof T]: T[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

type Envelope = { id: number; name: string; args: unknown[] } | { id: number; result?: unknown; error?: string };

/** Captured before a realm's globals are stripped. */
const Canvas = OffscreenCanvas;

/** Serves `local` over a port, and returns the methods that the other end serves. */
export function connect<Theirs, Ours extends Methods<Ours>>(port: MessagePort, local: Ours): Remote<Theirs> {
  const waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  let nextId = 0;

  port.onmessage = async ({ data }: MessageEvent<Envelope>): Promise<void> => {
    const { id } = data;
    if ('name' in data) {
      try {
        port.postMessage({ id, result: await local[data.name as keyof Ours](...(data.args as never[])) });
      } catch (error) {
        port.postMessage({ id, error: (error as Error)?.stack ?? JSON.stringify(error) });
      }
      return;
    }
    if (data.error === undefined) waiting.get(id)?.resolve(data.result);
    else waiting.get(id)?.reject(new Error(data.error));
    waiting.delete(id);
  };

  const call = (name: string, args: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const id = nextId++;
      waiting.set(id, { resolve, reject });
      port.postMessage(
        { id, name, args },
        args.filter((arg) => arg instanceof Canvas),
      );
    });
  return new Proxy({} as Remote<Theirs>, {
    get: (_, name: string) => (name === 'then' ? undefined : (...args: unknown[]) => call(name, args)),
  });
}
