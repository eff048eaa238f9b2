import { parse, stringify } from 'devalue';
import type { Browser, Page } from 'playwright-core';
import { type Simulator, serve } from '../server';
import type { AskBridge } from './ask-bridge';
import { launchBrowser } from './browser';
import { type PhoneOptions, TestPhone } from './test-phone';
import { WebKit, type WebKitOptions } from './webkit';

/** What a lab needs of a browser's window. */
interface Tab {
  goto(url: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
}

type Engine = { readonly tab: Tab; close(): Promise<void> } & ({ browser: Browser; page: Page } | { webKit: WebKit });

/** A browser with a package served to it, for tests, screenshots and the benchmark. */
export class Lab {
  private constructor(
    private readonly engine: Engine,
    readonly simulator: Simulator,
  ) {}

  static async open(folder: string, browserFlags: readonly string[] = []): Promise<Lab> {
    const browser = await launchBrowser(browserFlags);
    const page = await browser.newPage();
    return Lab.around({ tab: page, close: () => browser.close(), browser, page }, folder);
  }

  /** The same on WebKit, where every phone runs in a window. */
  static async openWebKit(folder: string, options: WebKitOptions = {}): Promise<Lab> {
    const webKit = await WebKit.launch(options);
    return Lab.around({ tab: webKit, close: () => webKit.close(), webKit }, folder);
  }

  private static async around(engine: Engine, folder: string): Promise<Lab> {
    const lab = new Lab(engine, await serve(folder));
    await engine.tab.goto(`${lab.simulator.url}simulator/bridge.html`);
    return lab;
  }

  get browser(): Browser {
    return this.chromium.browser;
  }

  get page(): Page {
    return this.chromium.page;
  }

  get webKit(): WebKit {
    if ('webKit' in this.engine) return this.engine.webKit;
    throw new Error('This lab is not on WebKit.');
  }

  private get chromium(): { browser: Browser; page: Page } {
    if ('page' in this.engine) return this.engine;
    throw new Error('This lab is not on Chromium.');
  }

  readonly ask: AskBridge = async (name, ...args) => {
    const answer = await this.engine.tab.evaluate(`askBridge(${JSON.stringify(stringify([name, args]))})`);
    return parse(answer as string) as never;
  };

  /** Launches the package on a hand-stepped phone. */
  async phone(options: PhoneOptions = {}): Promise<TestPhone> {
    const phone = new TestPhone(this.ask, options);
    await phone.launch(options);
    return phone;
  }

  async close(): Promise<void> {
    this.simulator.close();
    await this.engine.close();
  }
}
