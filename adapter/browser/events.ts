import { performance } from './time';
import { reportError } from './unsupported';

type Callback = ((event: never) => void) | { handleEvent(event: never): void };
type ListenerOptions = boolean | { capture?: boolean; once?: boolean };

interface Listener {
  readonly type: string;
  readonly callback: Callback;
  readonly isCapturing: boolean;
  readonly isOnce: boolean;
}

export class Event {
  readonly type: string;
  readonly timeStamp = performance.now();
  bubbles = false;
  cancelable = false;
  defaultPrevented = false;
  isTrusted = false;
  target: EventTarget | null = null;
  currentTarget: EventTarget | null = null;
  cancelBubble = false;
  isStoppedAtOnce = false;

  /** Each of `fields` becomes a property, whatever the kind of event. */
  constructor(type: string, fields: object = {}) {
    Object.assign(this, fields);
    this.type = type;
  }

  preventDefault(): void {
    this.defaultPrevented = this.cancelable;
  }

  stopPropagation(): void {
    this.cancelBubble = true;
  }

  stopImmediatePropagation(): void {
    this.cancelBubble = this.isStoppedAtOnce = true;
  }

  composedPath(): EventTarget[] {
    const path: EventTarget[] = [];
    for (let target = this.target; target; target = target.parentNode) path.push(target);
    return path;
  }
}

export class CustomEvent extends Event {}
export class KeyboardEvent extends Event {}
export class TouchEvent extends Event {}
export class MouseEvent extends Event {
  constructor(type: string, fields: object = {}) {
    super(type, { button: 0, buttons: 0, clientX: 0, clientY: 0, movementX: 0, movementY: 0, ...fields });
  }
}
export class PointerEvent extends MouseEvent {}
export class WheelEvent extends MouseEvent {}

const capturing = (options?: ListenerOptions): boolean => Boolean(Object(options).capture ?? options === true);

export class EventTarget {
  /** Where an event comes from as it is captured, and goes to as it bubbles. */
  parentNode: EventTarget | null = null;
  private eventListeners: Listener[] = [];

  addEventListener(type: string, callback: Callback | null, options?: ListenerOptions): void {
    if (!callback || this.findListener(type, callback, options)) return;
    const listener = { type, callback, isCapturing: capturing(options), isOnce: Boolean(Object(options).once) };
    this.eventListeners = [...this.eventListeners, listener];
  }

  removeEventListener(type: string, callback: Callback | null, options?: ListenerOptions): void {
    const removed = this.findListener(type, callback, options);
    this.eventListeners = this.eventListeners.filter((listener) => listener !== removed);
  }

  dispatchEvent(event: Event): boolean {
    event.target = this;
    const path = event.composedPath();
    for (const target of [...path].reverse()) if (!event.cancelBubble) target.callListeners(event, true);
    for (const target of event.bubbles ? path : [this]) if (!event.cancelBubble) target.callListeners(event, false);
    return !event.defaultPrevented;
  }

  private findListener(type: string, callback: Callback | null, options?: ListenerOptions): Listener | undefined {
    return this.eventListeners.find(
      (each) => each.type === type && each.callback === callback && each.isCapturing === capturing(options),
    );
  }

  private callListeners(event: Event, isCapturing: boolean): void {
    event.currentTarget = this;
    const handler: unknown = Reflect.get(this, `on${event.type}`);
    if (!isCapturing && typeof handler === 'function') this.callListener(handler as Callback, event);
    for (const listener of this.eventListeners) {
      if (listener.type !== event.type || listener.isCapturing !== isCapturing) continue;
      if (event.isStoppedAtOnce || !this.eventListeners.includes(listener)) continue;
      if (listener.isOnce) this.removeEventListener(event.type, listener.callback, isCapturing);
      this.callListener(listener.callback, event);
    }
  }

  private callListener(callback: Callback, event: Event): void {
    try {
      if (typeof callback === 'function') callback.call(this, event as never);
      else callback.handleEvent(event as never);
    } catch (error) {
      reportError(error);
    }
  }
}

/** Where events on `window` are listened for and sent. */
export const windowEvents = new EventTarget();
