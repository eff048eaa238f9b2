// The package's files, and CommonJS for its scripts.
import type { Listing } from './listing';

type Module = { exports: unknown };
type Factory = (require: (path: string) => unknown, module: Module, exports: unknown) => void;

export class Package {
  private readonly blobs = new Map<string, Promise<Blob>>();
  private readonly factories = new Map<string, Factory>();
  private readonly modules = new Map<string, Module>();

  constructor(private readonly files: Listing['files']) {}

  get paths(): string[] {
    return Object.keys(this.files);
  }

  /** A file of this version and no other: the browser checks its bytes. A failed one is fetched again when next asked for. */
  read(path: string): Promise<Blob> {
    const blob = this.blobs.get(path) ?? this.download(path);
    this.blobs.set(path, blob);
    blob.catch(() => this.blobs.delete(path));
    return blob;
  }

  /** Compiles a script without running it. It is wrapped in a function, as WeChat wraps it, and run from a blob. */
  async compile(path: string): Promise<void> {
    const script = Object.assign(document.createElement('script'), {
      define: (factory: Factory) => this.factories.set(path, factory),
    });
    const head = 'document.currentScript.define(function (require, module, exports) {';
    const parts = [head, await this.read(path), `\n});\n//# sourceURL=${path}`];
    script.src = URL.createObjectURL(new Blob(parts, { type: 'text/javascript;charset=utf-8' }));
    await new Promise((resolve) => {
      script.onload = script.onerror = resolve;
      document.head.append(script);
    });
    URL.revokeObjectURL(script.src);
    if (!this.factories.has(path)) throw new Error(`${path} did not compile.`);
  }

  /** Runs a compiled script, once. `name` is relative to the script at `from`, and may lack its ".js". */
  require(name: string, from = ''): unknown {
    const path = decodeURI(new URL(name, `file:///${from}`).pathname.slice(1)).replace(/(\.js)?$/, '.js');
    const factory = this.factories.get(path);
    if (!factory) throw new Error(`${from} requires ${name}, which is not in the package.`);
    let module = this.modules.get(path);
    if (!module) {
      module = { exports: {} };
      this.modules.set(path, module);
      factory((next) => this.require(next, path), module, module.exports);
    }
    return module.exports;
  }

  private async download(path: string): Promise<Blob> {
    const file = this.files[path];
    if (!file) throw new Error(`${path} is not in the package.`);
    const { url, integrity } = file;
    // The browser's own cache may hold wrong bytes for this address, from the middle of an upload.
    const response = await fetch(url, { integrity }).catch(() => fetch(url, { integrity, cache: 'reload' }));
    return response.blob();
  }
}
