// WebKitGTK, through its WebDriver server, on a display of its own. It has the JavaScript engine of an iPhone.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../../lib/cli.mjs';
import { LOOPBACK } from '../server';
import { findOnPath } from './browser';

/** Each command, and the Debian or Ubuntu package that has it. */
const TOOLS = { WebKitWebDriver: 'webkit2gtk-driver', 'xvfb-run': 'xvfb', xauth: 'xauth' };
const LONGEST_START_MS = 60_000;
/** The server lasts as long as its input is open, so it ends with this process, however that ends. */
const SERVE_UNTIL_INPUT_ENDS = 'WebKitWebDriver --host="$1" --port="$2" & read -r _; kill $!';

export interface WebKitOptions {
  /** Off unless asked for, as in WeChat on an iPhone. */
  readonly hasJit?: boolean;
}

function checkTools(): void {
  const absent = Object.entries(TOOLS).filter(([command]) => !findOnPath([command]));
  if (absent.length === 0) return;
  const [commands, packages] = [0, 1].map((column) => absent.map((tool) => tool[column]));
  throw new UserError(
    `WebKit needs ${commands?.join(', ')} on the PATH. On Debian or Ubuntu: sudo apt-get install ${packages?.join(' ')}`,
  );
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** One window of WebKit. */
export class WebKit {
  /** All that the browser has printed. */
  log = '';
  private session = '';
  private readonly ended: Promise<unknown>;

  private constructor(
    private readonly server: ChildProcess,
    private readonly url: string,
  ) {
    for (const output of [server.stdout, server.stderr]) output?.on('data', (text) => (this.log += text));
    this.ended = once(server, 'exit');
  }

  static async launch({ hasJit = false }: WebKitOptions = {}): Promise<WebKit> {
    checkTools();
    const port = await freePort();
    const server = spawn('xvfb-run', ['-a', 'sh', '-c', SERVE_UNTIL_INPUT_ENDS, 'sh', LOOPBACK, String(port)], {
      // The first keeps the window off a Wayland desktop.
      env: { ...process.env, GDK_BACKEND: 'x11', JSC_useJIT: String(hasJit), no_proxy: LOOPBACK },
    });
    const webKit = new WebKit(server, `http://${LOOPBACK}:${port}`);
    try {
      await webKit.openSession();
    } catch (error) {
      await webKit.close();
      throw new UserError(`WebKit did not start: ${(error as Error).message}\n${webKit.log}`);
    }
    return webKit;
  }

  /** Sends one of WebDriver's commands, such as `url` or `actions`, to the window. */
  send<Result>(command: string, body?: object): Promise<Result> {
    return this.request(body ? 'POST' : 'GET', `${this.session}/${command}`, body);
  }

  async goto(url: string): Promise<void> {
    await this.send('url', { url });
  }

  /** Presses a point of the page and lifts, through the browser's own input. WebKitGTK turns the finger into a mouse. */
  async tap(x: number, y: number): Promise<void> {
    const actions = [
      { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
      { type: 'pointerDown', button: 0 },
      { type: 'pointerUp', button: 0 },
    ];
    await this.send('actions', {
      actions: [{ type: 'pointer', id: 'thumb', parameters: { pointerType: 'touch' }, actions }],
    });
  }

  /** The awaited value of an expression in the page. It crosses as JSON, since WebDriver would make undefined null. */
  async evaluate<Result>(expression: string): Promise<Result> {
    const script = `const done = arguments[0];
      (async () => ({ value: await (${expression}) }))()
        .catch((error) => ({ error: error + '\\n' + error?.stack }))
        .then((outcome) => done(JSON.stringify(outcome)));`;
    const { value, error } = JSON.parse(await this.send('execute/async', { script, args: [] }));
    if (error !== undefined) throw new Error(error);
    return value;
  }

  async close(): Promise<void> {
    try {
      if (this.session) await this.request('DELETE', this.session);
    } finally {
      this.server.stdin?.end();
      await this.ended;
    }
  }

  private async openSession(): Promise<void> {
    const deadline = Date.now() + LONGEST_START_MS;
    while (!(await this.request('GET', '/status').catch(() => undefined))) {
      if (this.server.exitCode !== null || Date.now() > deadline) throw new Error('its WebDriver never answered.');
      await sleep(100);
    }
    const capabilities = { alwaysMatch: { timeouts: { script: 600_000 } } };
    const { sessionId } = await this.request<{ sessionId: string }>('POST', '/session', { capabilities });
    this.session = `/session/${sessionId}`;
  }

  private async request<Result>(method: string, path: string, body?: object): Promise<Result> {
    const response = await fetch(this.url + path, { method, body: body ? JSON.stringify(body) : null });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
}
