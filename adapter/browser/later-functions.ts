// Library functions from after ES2017 that games and Pixi's plugins call. esbuild fills none in, and an old iPhone lacks them.
import '../match-all';

function fillIn(holder: object, functions: object): void {
  for (const [name, value] of Object.entries(functions))
    if (!(name in holder)) Object.defineProperty(holder, name, { value, writable: true, configurable: true });
}

function at(this: ArrayLike<unknown>, index: number): unknown {
  return this[index < 0 ? this.length + index : index];
}

function flatten(list: unknown[], depth: number, flat: unknown[] = []): unknown[] {
  for (const item of list) {
    if (Array.isArray(item) && depth > 0) flatten(item, depth - 1, flat);
    else flat.push(item);
  }
  return flat;
}

fillIn(Array.prototype, {
  at,
  flat(this: unknown[], depth = 1): unknown[] {
    return flatten(this, depth);
  },
  flatMap(this: unknown[], map: (item: unknown) => unknown): unknown[] {
    return flatten(this.map(map), 1);
  },
});

fillIn(String.prototype, {
  at,
  replaceAll(this: string, pattern: string | RegExp, replacement: string): string {
    const everywhere = typeof pattern === 'string' ? new RegExp(pattern.replace(/\W/g, '\\$&'), 'g') : pattern;
    return this.replace(everywhere, replacement);
  },
});

fillIn(Object, {
  fromEntries: (entries: Iterable<[string, unknown]>): object =>
    [...entries].reduce((object, [name, value]) => Object.assign(object, { [name]: value }), {}),
  hasOwn: (object: object, name: string): boolean => Object.getOwnPropertyDescriptor(object, name) !== undefined,
});

fillIn(Promise, {
  allSettled: (promises: Iterable<unknown>): Promise<unknown[]> =>
    Promise.all(
      [...promises].map((promise) =>
        Promise.resolve(promise).then(
          (value) => ({ status: 'fulfilled', value }),
          (reason) => ({ status: 'rejected', reason }),
        ),
      ),
    ),
});
