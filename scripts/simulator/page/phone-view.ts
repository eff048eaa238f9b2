import { capsuleOf, type Shape } from '../devices';
import { heldFor, readGameConfig } from '../game-config';
import type { Card, Entrance, Happening, Launch, Memory } from '../protocol';
import type { Cloud } from './cloud';
import { element } from './dom';
import { KeyboardBar } from './keyboard-bar';
import { Loudspeaker } from './loudspeaker';
import { type PackageFiles, type Phone, startPhone } from './phone';
import { showCard, showDialog, showPopup } from './popups';
import { words } from './words';

export interface PageControls {
  /** Keeps one game's storage apart from another's. */
  readonly storageName: string;
  readonly cloud: Cloud;
  files(): PackageFiles;
  /** The launch that the page's controls describe. */
  settings(): Omit<Launch, 'memory' | 'entrance'>;
  openCard(card: Card, sender: PhoneView): void;
  problem(text: string): void;
}

const PHASES = { pointerdown: 'Start', pointermove: 'Move', pointerup: 'End', pointercancel: 'Cancel' } as const;
/** In points, for a browser whose wheel counts in lines. */
const WHEEL_LINE = 33;
const PLAIN_LAUNCH: Entrance = { scene: 1001, query: {} };

/** One phone on the page: its frame, its screen, and the mouse and fingers on it. */
export class PhoneView {
  readonly root: HTMLElement;
  private readonly screen = element('div', { className: 'screen' });
  private readonly spinner = element('div', { className: 'spinner', hidden: true });
  private phone: Phone | undefined;
  private loudspeaker: Loudspeaker | undefined;
  private shape!: Shape;
  private launching = Promise.resolve();

  /** The id that the phone's storage is kept under, which is the same in every language. */
  private readonly player: string;

  constructor(
    letter: 'A' | 'B',
    private readonly controls: PageControls,
  ) {
    this.player = `Player ${letter}`;
    const nickname = words.players[letter];
    controls.cloud.nicknames.set(this.player, nickname);
    this.root = element('figure', { className: 'phone' }, this.screen, element('figcaption', {}, nickname));
  }

  get isOn(): boolean {
    return this.phone !== undefined;
  }

  private get isPc(): boolean {
    return this.controls.settings().device.platform === 'windows';
  }

  private get memoryKey(): string {
    return `${this.controls.storageName} ${this.player}`;
  }

  launch(entrance: Entrance = PLAIN_LAUNCH): void {
    this.launching = this.launching
      .then(() => this.start(entrance))
      .catch((error) => this.controls.problem(String(error)));
  }

  forget(): void {
    localStorage.removeItem(this.memoryKey);
  }

  happen(happening: Happening): void {
    if (happening.type === 'resize') this.reshape(happening.shape);
    if (happening.type === 'hide' || happening.type === 'show')
      this.screen.classList.toggle('hidden', happening.type === 'hide');
    void this.phone?.realm.happen(happening);
  }

  /** The space bar is a key on a PC, and a tap on the middle of any other screen. */
  space(phase: 'Down' | 'Up', isRepeat: boolean): void {
    const { width, height } = this.shape;
    this.loudspeaker?.unlock();
    if (this.isPc) this.happen({ type: 'key', phase, code: 'Space' });
    else if (!isRepeat)
      this.happen({ type: 'touch', phase: phase === 'Down' ? 'Start' : 'End', id: 99, x: width / 2, y: height * 0.6 });
  }

  key(phase: 'Down' | 'Up', code: string): void {
    if (this.isPc) this.happen({ type: 'key', phase, code });
  }

  private async start(entrance: Entrance): Promise<void> {
    const { controls, screen, spinner } = this;
    const settings = controls.settings();
    // The page shows a phone far smaller than its own pixels, and drawing them all would only slow it.
    const pixelRatio = Math.min(settings.device.pixelRatio, Math.max(1.5, devicePixelRatio));
    const files = controls.files();
    const device = heldFor({ ...settings.device, pixelRatio }, readGameConfig(files));
    this.phone?.close();
    this.loudspeaker?.close();
    const loudspeaker = new Loudspeaker(files);
    this.loudspeaker = loudspeaker;
    const canvas = this.createCanvas();
    const capsule = element(
      'button',
      { className: 'capsule', title: words.menu, onclick: () => this.showMenu() },
      '••• │ ◉',
    );
    const keyboard = new KeyboardBar((happening) => this.happen(happening));
    spinner.hidden = true;
    screen.className = 'screen';
    screen.replaceChildren(
      canvas,
      element('div', { className: 'notch' }),
      element('div', { className: 'home-bar' }),
      capsule,
      spinner,
      keyboard.root,
    );
    this.reshape(device);

    const memory: Memory = JSON.parse(localStorage.getItem(this.memoryKey) ?? '{"storage":{}}');
    this.phone = await startPhone(
      this.player,
      { ...settings, device, entrance, memory },
      {
        files,
        cloud: controls.cloud,
        canvas,
        holder: {
          dialog: (dialog) => showDialog(screen, dialog),
          spinner: (text) => void Object.assign(spinner, { hidden: text === undefined, textContent: text }),
          keyboard: (field) => keyboard.show(field),
          share: (card) => showCard(screen, card, () => controls.openCard(card, this)),
          play: (voice, sound) => loudspeaker.play(voice, sound),
          stop: (voice) => loudspeaker.stop(voice),
          remember: (kept) => localStorage.setItem(this.memoryKey, JSON.stringify(kept)),
          problem: (text) => controls.problem(text),
          restart: () => this.launch(),
        },
      },
    );
  }

  private createCanvas(): HTMLCanvasElement {
    const canvas = element('canvas');
    let button = 0;
    for (const [type, phase] of Object.entries(PHASES) as [
      keyof typeof PHASES,
      (typeof PHASES)[keyof typeof PHASES],
    ][]) {
      canvas.addEventListener(type, (event) => {
        const { pointerId } = event;
        if (phase === 'Start') {
          canvas.setPointerCapture(pointerId);
          button = this.isPc ? event.button : 0;
        } else if (!canvas.hasPointerCapture(pointerId)) {
          if (phase === 'Move' && this.isPc) this.happen({ type: 'hover', ...this.pointOn(canvas, event) });
          return;
        }
        this.loudspeaker?.unlock();
        this.happen({ type: 'touch', phase, id: pointerId, button, ...this.pointOn(canvas, event) });
      });
    }
    canvas.oncontextmenu = (): boolean => !this.isPc;
    canvas.onwheel = (event): void => {
      if (!this.isPc) return;
      event.preventDefault();
      const unit = [1, WHEEL_LINE, this.shape.height][event.deltaMode] ?? 1;
      this.happen({
        type: 'wheel',
        ...this.pointOn(canvas, event),
        deltaX: event.deltaX * unit,
        deltaY: event.deltaY * unit,
      });
    };
    return canvas;
  }

  /** Where the mouse is, in the phone's points. */
  private pointOn(canvas: HTMLCanvasElement, { clientX, clientY }: MouseEvent): { x: number; y: number } {
    const { left, top, width } = canvas.getBoundingClientRect();
    const scale = this.shape.width / width;
    return { x: (clientX - left) * scale, y: (clientY - top) * scale };
  }

  private reshape(shape: Shape): void {
    this.shape = shape;
    const figures = { width: shape.width, height: shape.height, top: shape.insetTop, capsule: capsuleOf(shape).top };
    for (const [name, points] of Object.entries(figures)) this.root.style.setProperty(`--${name}`, String(points));
    this.root.classList.toggle('has-notch', shape.insetTop > 40);
    this.root.classList.toggle('has-home-bar', shape.insetBottom > 0);
  }

  private showMenu(): void {
    const shares = Object.entries(words.shareTo).map(
      ([target, text]) =>
        [text, (): void => this.happen({ type: 'menuShare', target: target as Card['target'] })] as const,
    );
    showPopup(this.screen, [], [...shares, [words.cancel]]);
  }
}
