import type { Browser, Page } from 'playwright-core';
import type { Bridge } from '../page/bridge';
import { type Simulator, serve } from '../server';
import { launchBrowser } from './browser';
import { type PhoneOptions, TestPhone } from './test-phone';

/** A browser with a package served to it, for tests, screenshots and the benchmark. */
export class Lab {
  private constructor(
    readonly browser: Browser,
    readonly page: Page,
    readonly simulator: Simulator,
  ) {}

  static async open(folder: string, browserFlags: readonly string[] = []): Promise<Lab> {
    const [browser, simulator] = await Promise.all([launchBrowser(browserFlags), serve(folder)]);
    const page = await browser.newPage();
    await page.goto(`${simulator.url}simulator/bridge.html`);
    return new Lab(browser, page, simulator);
  }

  /** Calls the page's bridge. */
  ask<Name extends keyof Bridge>(
    name: Name,
    ...args: Parameters<Bridge[Name]>
  ): Promise<Awaited<ReturnType<Bridge[Name]>>> {
    return this.page.evaluate(([method, values]) => Reflect.get(window, 'bridge')[method](...values), [name, args] as [
      string,
      unknown[],
    ]);
  }

  /** Launches the package on a hand-stepped phone. */
  async phone(options: PhoneOptions = {}): Promise<TestPhone> {
    const phone = new TestPhone(this, options);
    await phone.launch(options);
    return phone;
  }

  async close(): Promise<void> {
    await this.browser.close();
    this.simulator.close();
  }
}
