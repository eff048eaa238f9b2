// What the programs share: a canvas that fills the window, and a page of captioned panels on it.
import { Application, type ApplicationOptions, Container, Graphics, Text, type TextStyleOptions } from 'pixi.js';
import { Colour } from '../src/ui/colours';

export { Colour };

/** Every page is laid out at this size, and scaled to fit the window. */
export const PAGE = { width: 360, height: 640 };
const MARGIN = 10;
/** Below the title, which is below a notch and WeChat's menu. */
const PANELS_TOP = 130;
const PANEL = { width: 165, height: 160, captionHeight: 40 };

export async function startApp(options: Partial<ApplicationOptions> = {}): Promise<Application> {
  const app = new Application();
  await app.init({
    resizeTo: window,
    resolution: window.devicePixelRatio,
    autoDensity: true,
    background: Colour.shadedPaper,
    ...options,
  });
  document.body.appendChild(app.canvas);
  return app;
}

export function label(text: string, style: TextStyleOptions = {}): Text {
  return new Text({
    text,
    anchor: 0.5,
    style: { fontFamily: 'sans-serif', fontSize: 16, fill: Colour.ink, align: 'center', ...style },
  });
}

export function placed<Child extends Container>(x: number, y: number, child: Child): Child {
  child.position.set(x, y);
  return child;
}

export class Page extends Container {
  /** Of the six places, in two columns and three rows. */
  private placesUsed = 0;

  constructor(app: Application, title: string) {
    super();
    this.addChild(placed(PAGE.width / 2, 110, label(title, { fontSize: 22, fontWeight: 'bold' })));
    const fitWindow = (): void => {
      const { width, height } = app.screen;
      this.scale.set(Math.min(width / PAGE.width, height / PAGE.height));
      this.x = (width - PAGE.width * this.scale.x) / 2;
    };
    fitWindow();
    app.renderer.on('resize', fitWindow);
    app.stage.addChild(this);
  }

  /** Fills the next place. The caption says what should be seen, and the children's origin is the middle. */
  panel(caption: string, ...children: Container[]): Container {
    return this.addPanel(1, 1, caption, children);
  }

  /** The same across the page, some rows high. */
  widePanel(rows: number, caption: string, ...children: Container[]): Container {
    return this.addPanel(2, rows, caption, children);
  }

  private addPanel(columns: number, rows: number, caption: string, children: Container[]): Container {
    const left = MARGIN + (this.placesUsed % 2) * (PANEL.width + MARGIN);
    const top = PANELS_TOP + Math.floor(this.placesUsed / 2) * (PANEL.height + MARGIN);
    const width = columns * (PANEL.width + MARGIN) - MARGIN;
    const height = rows * (PANEL.height + MARGIN) - MARGIN;
    this.placesUsed += columns * rows;

    const card = new Graphics().roundRect(left, top, width, height, 12).fill(Colour.paper);
    const words = label(caption, { fontSize: 12, wordWrap: true, wordWrapWidth: width - MARGIN });
    words.position.set(left + width / 2, top + height - PANEL.captionHeight / 2);
    const content = placed(left + width / 2, top + (height - PANEL.captionHeight) / 2 + 4, new Container({ children }));
    this.addChild(card, words, content);
    return content;
  }
}
