/** The page's address. Pixi resolves relative paths against it, and whatever is below it is a file of the package. */
export const PACKAGE_URL = 'https://package.invalid/';

const PARTS = /^([a-z][a-z\d+.-]*:)?(?:\/\/([^/?#]*))?([^?#]*)(\?[^#]*)?(#.*)?$/i;

/** Text with a stray `%` is kept as it is, as in a browser. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

type Pair = [name: string, value: string];

export class URLSearchParams {
  private pairs: Pair[];

  constructor(init: string | Iterable<Pair> | Record<string, unknown> = '') {
    const pairs =
      typeof init === 'string'
        ? parseQuery(init)
        : Symbol.iterator in init
          ? [...(init as Iterable<Pair>)]
          : Object.entries(init);
    this.pairs = pairs.map(([name, value]) => [name, String(value)]);
  }

  get(name: string): string | null {
    return this.getAll(name)[0] ?? null;
  }

  getAll(name: string): string[] {
    return this.pairs.filter(([each]) => each === name).map(([, value]) => value);
  }

  has(name: string): boolean {
    return this.get(name) !== null;
  }

  append(name: string, value: unknown): void {
    this.pairs.push([name, String(value)]);
  }

  set(name: string, value: unknown): void {
    this.delete(name);
    this.append(name, value);
  }

  delete(name: string): void {
    this.pairs = this.pairs.filter(([each]) => each !== name);
  }

  forEach(callback: (value: string, name: string) => void): void {
    for (const [name, value] of this.pairs) callback(value, name);
  }

  entries(): IterableIterator<Pair> {
    return this.pairs[Symbol.iterator]();
  }

  [Symbol.iterator](): IterableIterator<Pair> {
    return this.entries();
  }

  toString(): string {
    return this.pairs.map((pair) => pair.map(encodeURIComponent).join('=').replace(/%20/g, '+')).join('&');
  }
}

const parseQuery = (query: string): Pair[] =>
  (query.replace(/^\?/, '').match(/[^&]+/g) ?? []).map((pair) => {
    const [name = '', ...value] = pair.replace(/\+/g, ' ').split('=');
    return [percentDecoded(name), percentDecoded(value.join('='))];
  });

function withoutDots(path: string): string {
  const kept: string[] = [];
  for (const segment of path
    .replace(/\/\.\.?$/, '$&/')
    .split('/')
    .slice(1)) {
    if (segment === '..') kept.pop();
    else if (segment !== '.') kept.push(segment);
  }
  return `/${kept.join('/')}`;
}

/** Splits and resolves an address. Unlike a browser's, it escapes nothing. */
export class URL {
  protocol: string;
  host: string;
  pathname: string;
  hash: string;
  readonly searchParams: URLSearchParams;

  constructor(url: string | URL, base?: string | URL) {
    const [, protocol, host, path = '', search, hash = ''] = PARTS.exec(String(url)) ?? [];
    if (!protocol && base === undefined) throw new TypeError(`Invalid URL: ${url}`);
    const from = protocol ? undefined : new URL(base as string);
    const inherits = from && host === undefined;
    const isRelative = inherits && !path.startsWith('/');
    const fullPath = isRelative ? (path ? from.pathname.replace(/[^/]*$/, '') + path : from.pathname) : path;
    this.protocol = (protocol ?? from?.protocol ?? '').toLowerCase();
    this.host = inherits ? from.host : (host ?? '');
    this.pathname = this.host ? withoutDots(fullPath) : fullPath;
    this.searchParams = new URLSearchParams(search ?? (isRelative && !path ? from.search : ''));
    this.hash = hash;
  }

  get hostname(): string {
    return this.host.replace(/:\d+$/, '');
  }

  get port(): string {
    return this.host.slice(this.hostname.length + 1);
  }

  get origin(): string {
    return `${this.protocol}//${this.host}`;
  }

  get search(): string {
    return String(this.searchParams).replace(/^./, '?$&');
  }

  get href(): string {
    return (this.host ? this.origin : this.protocol) + this.pathname + this.search + this.hash;
  }

  toString(): string {
    return this.href;
  }
}
