import { Event, EventTarget, MouseEvent } from './events';
import { parseMarkup } from './markup';
import { warnOnce } from './unsupported';
import { innerHeight, innerWidth } from './viewport';

type Child = HTMLElement | string;

/** Tags whose text a browser does not show either. */
const UNSEEN_TAGS = ['STYLE', 'SCRIPT', 'TITLE'];

class Style {
  setProperty(name: string, value: string): void {
    Reflect.set(this, name, value);
  }

  getPropertyValue(name: string): string {
    return String(Reflect.get(this, name) ?? '');
  }

  removeProperty(name: string): void {
    Reflect.deleteProperty(this, name);
  }
}

class ClassList extends Set<string> {
  contains(name: string): boolean {
    return this.has(name);
  }

  remove(name: string): void {
    this.delete(name);
  }

  toggle(name: string): boolean {
    return !this.delete(name) && this.add(name).has(name);
  }
}

/** An element that can be built into a tree and searched. Nothing is laid out or shown: each is as large as the window. */
export class HTMLElement extends EventTarget {
  declare parentNode: HTMLElement | null;
  readonly nodeType: number = 1;
  readonly tagName: string;
  readonly style = new Style();
  readonly classList = new ClassList();
  readonly dataset: Record<string, string> = {};
  children: HTMLElement[] = [];
  id = '';
  private readonly attributeValues = new Map<string, string>();
  private ownText = '';

  constructor(tagName: string) {
    super();
    this.tagName = tagName.toUpperCase();
  }

  get nodeName(): string {
    return this.tagName;
  }

  get parentElement(): HTMLElement | null {
    return this.parentNode;
  }

  get firstChild(): HTMLElement | null {
    return this.children[0] ?? null;
  }

  get ownerDocument(): Document {
    return document;
  }

  get isConnected(): boolean {
    return this.parentNode?.isConnected ?? false;
  }

  get clientWidth(): number {
    return innerWidth;
  }

  get clientHeight(): number {
    return innerHeight;
  }

  get offsetWidth(): number {
    return innerWidth;
  }

  get offsetHeight(): number {
    return innerHeight;
  }

  getBoundingClientRect(): Omit<DOMRect, 'toJSON'> {
    const [width, height] = [innerWidth, innerHeight];
    return { x: 0, y: 0, left: 0, top: 0, right: width, bottom: height, width, height };
  }

  get textContent(): string {
    return this.ownText + this.children.map((child) => child.textContent).join('');
  }

  set textContent(text: string) {
    this.replaceChildren(String(text));
  }

  get innerText(): string {
    return this.textContent;
  }

  set innerText(text: string) {
    this.textContent = text;
  }

  set innerHTML(markup: string) {
    this.replaceChildren();
    parseMarkup(String(markup), this as HTMLElement, (tag) => new HTMLElement(tag));
  }

  getAttribute(name: string): string | null {
    return this.attributeValues.get(name) ?? null;
  }

  hasAttribute(name: string): boolean {
    return this.attributeValues.has(name);
  }

  setAttribute(name: string, value: unknown): void {
    this.attributeValues.set(name, String(value));
    if (name === 'id') this.id = String(value);
  }

  removeAttribute(name: string): void {
    this.attributeValues.delete(name);
  }

  append(...children: Child[]): void {
    for (const child of children) {
      if (typeof child === 'string') this.ownText += child;
      else {
        child.remove();
        child.parentNode = this;
        this.children.push(child);
      }
      if (this.isConnected && !UNSEEN_TAGS.includes(this.tagName) && showsText(child))
        warnOnce('HTML is not shown in a mini-game. Draw its words with Text.');
    }
  }

  appendChild(child: HTMLElement): HTMLElement {
    this.append(child);
    return child;
  }

  /** The order of elements changes nothing here. */
  insertBefore(child: HTMLElement): HTMLElement {
    return this.appendChild(child);
  }

  prepend(...children: Child[]): void {
    this.append(...children);
  }

  replaceChildren(...children: Child[]): void {
    for (const child of this.children) child.remove();
    this.ownText = '';
    this.append(...children);
  }

  removeChild(child: HTMLElement): HTMLElement {
    child.remove();
    return child;
  }

  remove(): void {
    const { parentNode } = this;
    if (parentNode) parentNode.children = parentNode.children.filter((child) => child !== this);
    this.parentNode = null;
  }

  contains(other: HTMLElement | null): boolean {
    return other === this || this.children.some((child) => child.contains(other));
  }

  /** Knows three selectors: a tag, `#id` and `*`. */
  querySelectorAll(selector: string): HTMLElement[] {
    const found: HTMLElement[] = [];
    const tagName = selector.toUpperCase();
    const search = (parent: HTMLElement): void => {
      for (const child of parent.children) {
        if (selector === '*' || selector === `#${child.id}` || tagName === child.tagName) found.push(child);
        search(child);
      }
    };
    search(this);
    return found;
  }

  querySelector(selector: string): HTMLElement | null {
    return this.querySelectorAll(selector)[0] ?? null;
  }

  getElementsByTagName(tagName: string): HTMLElement[] {
    return this.querySelectorAll(tagName);
  }

  click(): void {
    if (this.tagName === 'A') warnOnce('A link cannot be followed or downloaded in a mini-game.');
    this.dispatchEvent(new MouseEvent('click', { bubbles: true }));
  }

  focus(): void {
    this.dispatchEvent(new Event('focus'));
  }

  blur(): void {
    this.dispatchEvent(new Event('blur'));
  }

  /** Every pointer's events already go to the screen. */
  setPointerCapture(): void {}

  releasePointerCapture(): void {}
}

const showsText = (child: Child): boolean =>
  typeof child === 'string'
    ? child.trim() !== ''
    : !UNSEEN_TAGS.includes(child.tagName) && showsText(child.textContent);

/** Enough XML for a bitmap font or an SVG. */
export class DOMParser {
  parseFromString(markup: string): HTMLElement {
    const parsed = new HTMLElement('#document');
    parsed.innerHTML = markup;
    return Object.assign(parsed, { documentElement: parsed.firstChild });
  }
}
