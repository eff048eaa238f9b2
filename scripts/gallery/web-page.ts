// A program in a plain Chromium page, behind the same few calls as a simulated phone, so that both can be given one input.
import type { Browser, CDPSession, Page } from 'playwright-core';
import type { Files } from '../build/package-files';
import type { Device } from '../simulator/devices';
import type { Finger, Happening, TouchPhase } from '../simulator/protocol';

const ANDROID =
  'Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Mobile Safari/537.36';

/** Frames and time then move only in `stepFrames`. */
const STEPPED_CLOCK = `{
  const epoch = Date.now();
  let time = 1000, lastId = 0, callbacks = new Map();
  performance.now = () => time;
  Date.now = () => epoch + time;
  window.requestAnimationFrame = (callback) => (callbacks.set(++lastId, callback), lastId);
  window.cancelAnimationFrame = (id) => callbacks.delete(id);
  window.stepFrames = async (frames, frameMs) => {
    for (let frame = 0; frame < frames; frame++) {
      await new Promise((resolve) => setTimeout(resolve));
      time += frameMs;
      const due = callbacks;
      callbacks = new Map();
      for (const callback of due.values()) callback(time);
    }
    // Now, since WebGL may clear its picture once the page has shown it.
    window.picture = document.querySelector('canvas').toDataURL();
  };
}`;

/** Pixi then chooses its canvas renderer, as it does with `preference: 'canvas'`. */
const NO_WEBGL = `{
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return kind === '2d' ? getContext.call(this, kind, options) : null;
  };
  delete Navigator.prototype.gpu;
}`;

/**
 * A phone tells only a text's width, and the rest must be read from its pixels. A browser reads the font's outlines,
 * which moves a Text by a fraction of a pixel and so changes every edge in it. This measures as a phone must.
 */
const MEASURED_BY_PIXELS = `for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
  const { measureText } = prototype;
  prototype.measureText = function (text) {
    const { font } = this;
    const { width } = measureText.call(this, text);
    const ink = (words) => {
      const advance = measureText.call(this, words).width;
      const [across, start, baseline] = [Math.ceil(advance) + 40, 20, 200];
      const context = new OffscreenCanvas(across, 2 * baseline).getContext('2d');
      Object.assign(context, { font }).fillText(words, start, baseline);
      const pixels = new Uint32Array(context.getImageData(0, 0, across, 2 * baseline).data.buffer);
      const inked = [...pixels.keys()].filter((at) => pixels[at]);
      const columns = inked.length > 0 ? inked.map((at) => (at % across) - start) : [0, advance - 1];
      const [top, bottom] = [inked[0], inked.at(-1)].map((at) => Math.floor(at / across) - baseline);
      return { top, bottom, left: -Math.min(...columns), overhang: Math.max(...columns) + 1 - advance };
    };
    const isItalic = font.includes('italic');
    return {
      width,
      actualBoundingBoxLeft: isItalic ? ink(text[0] ?? ' ').left : 0,
      actualBoundingBoxRight: width + (isItalic ? ink(text.at(-1) ?? ' ').overhang : 0),
      get actualBoundingBoxAscent() { return -ink(text).top; },
      get actualBoundingBoxDescent() { return ink(text).bottom + 1; },
    };
  };
}`;

export interface WebLaunch {
  readonly hasWebGl: boolean;
  /** Leaves `measureText` as the browser has it. */
  readonly hasOwnTextMetrics?: boolean;
}

export class WebPage {
  /** Uncaught errors. */
  readonly problems: string[] = [];
  private readonly fingers = new Map<number, Finger>();
  /** What runs before the program. */
  private prelude = '';

  private constructor(
    private readonly page: Page,
    private readonly devTools: CDPSession,
    private readonly device: Device,
    private readonly url: string,
  ) {
    page.on('pageerror', (error) => this.problems.push(String(error.stack)));
  }

  /** A PC has a mouse, and any other device a touch screen. `url` serves an empty page, with program.js beside it. */
  static async open(browser: Browser, device: Device, url: string): Promise<WebPage> {
    const page = await browser.newPage({
      viewport: { width: device.width, height: device.height },
      ...(device.platform !== 'windows' && { hasTouch: true, userAgent: ANDROID }),
    });
    // Only the program is told the ratio. Chromium would hint letters by a real one, which the simulator's page lacks.
    await page.addInitScript(`window.devicePixelRatio = ${device.pixelRatio}; ${STEPPED_CLOCK}`);
    return new WebPage(page, await page.context().newCDPSession(page), device, url);
  }

  /** Answers for these files below an address, so that no request for one leaves the browser. */
  async pretendServer(url: string, files: Files): Promise<void> {
    await this.page.context().route(`${url}**`, (route) => {
      const bytes = files.get(route.request().url());
      const headers = { 'access-control-allow-origin': '*' };
      return route.fulfill({ status: bytes ? 200 : 404, headers, body: Buffer.from(bytes ?? []) });
    });
  }

  /** Starts the program with nothing stored, and waits for its last top-level `await`. */
  async launch({ hasWebGl, hasOwnTextMetrics }: WebLaunch): Promise<void> {
    this.prelude = (hasWebGl ? '' : NO_WEBGL) + (hasOwnTextMetrics ? '' : MEASURED_BY_PIXELS);
    this.problems.length = 0;
    // The browser would keep the last program's fingers down.
    const [held] = this.fingers.values();
    if (held) await this.touch('Cancel', held);
    await this.page.setViewportSize({ width: this.device.width, height: this.device.height });
    await this.load('localStorage.clear()');
  }

  relaunch(): Promise<void> {
    return this.load('');
  }

  async step(frames: number, { frameMs }: { frameMs: number }): Promise<void> {
    await this.page.evaluate(`stepFrames(${frames}, ${frameMs})`);
  }

  /** The canvas after the last step, as a PNG. */
  async screenshot(): Promise<Buffer> {
    return Buffer.from(String(await this.page.evaluate('picture')).split(',')[1] ?? '', 'base64');
  }

  async happen(happening: Happening): Promise<void> {
    const { page } = this;
    switch (happening.type) {
      case 'touch':
        return this.device.platform === 'windows'
          ? this.click(happening.phase, happening)
          : this.touch(happening.phase, happening);
      case 'hover':
        return page.mouse.move(happening.x, happening.y);
      case 'key':
        return happening.phase === 'Down' ? page.keyboard.down(happening.code) : page.keyboard.up(happening.code);
      case 'wheel':
        await page.mouse.move(happening.x, happening.y);
        return this.untilHeard('wheel', () => page.mouse.wheel(happening.deltaX ?? 0, happening.deltaY));
      case 'resize':
        return this.untilHeard('resize', () =>
          page.setViewportSize({ width: happening.shape.width, height: happening.shape.height }),
        );
      case 'hide':
      case 'show':
        return this.setVisibility(happening.type === 'hide' ? 'hidden' : 'visible');
      default:
        throw new Error(`A web page has nothing like "${happening.type}".`);
    }
  }

  private async load(preparation: string): Promise<void> {
    await this.page.goto(this.url);
    await this.page.evaluate(`${preparation}; ${this.prelude} import('./program.js').then(() => {})`);
  }

  private async click(phase: TouchPhase, { x, y }: Finger): Promise<void> {
    const { mouse } = this.page;
    await mouse.move(x, y);
    if (phase === 'Start') await mouse.down();
    if (phase === 'End') await mouse.up();
  }

  /** Chromium cancels every finger at once. */
  private async touch(phase: TouchPhase, { id, x, y }: Finger): Promise<void> {
    this.fingers.set(id, { id, x, y });
    const touchPoints = phase === 'Cancel' ? [] : phase === 'End' ? [{ id, x, y }] : [...this.fingers.values()];
    const event = ({ Start: 'down', Move: 'move', End: 'up', Cancel: 'cancel' } as const)[phase];
    await this.untilHeard(`pointer${event}`, () =>
      this.devTools.send('Input.dispatchTouchEvent', { type: `touch${phase}`, touchPoints }),
    );
    if (phase === 'End') this.fingers.delete(id);
    if (phase === 'Cancel') this.fingers.clear();
  }

  /** The browser hands some events to the page only with its next real frame. */
  private async untilHeard(type: string, cause: () => Promise<unknown>): Promise<void> {
    await this.page.evaluate(
      `void (window.heard = new Promise((resolve) => addEventListener('${type}', () => resolve(), true)))`,
    );
    await cause();
    await this.page.evaluate('heard');
  }

  /** A headless page is never really hidden, so this alone is acted. */
  private async setVisibility(state: DocumentVisibilityState): Promise<void> {
    await this.page.evaluate(`
      Object.defineProperty(document, 'visibilityState', { value: '${state}', configurable: true });
      Object.defineProperty(document, 'hidden', { value: ${state === 'hidden'}, configurable: true });
      document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));`);
  }
}
