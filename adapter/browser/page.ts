// The root of the page, and whether the player can see it.
import { HTMLElement } from './element';
import { Event, windowEvents } from './events';
import { attempt } from './host';

class Page extends HTMLElement {
  override readonly nodeType = 9;
  readonly documentElement = this.appendChild(new HTMLElement('html'));
  readonly head = this.documentElement.appendChild(new HTMLElement('head'));
  readonly body = this.documentElement.appendChild(new HTMLElement('body'));
  hidden = false;
  readyState: DocumentReadyState = 'interactive';

  override get isConnected(): boolean {
    return true;
  }

  get visibilityState(): DocumentVisibilityState {
    return this.hidden ? 'hidden' : 'visible';
  }

  hasFocus(): boolean {
    return !this.hidden;
  }
}

export const page = new Page('#document');
page.parentNode = windowEvents as HTMLElement;

let isInBackground = false;
/** A PC's window that is minimised sends no `onHide`. */
let isMinimised = false;

function setSight(inBackground: boolean, minimised: boolean): void {
  [isInBackground, isMinimised] = [inBackground, minimised];
  if (page.hidden === (inBackground || minimised)) return;
  page.hidden = !page.hidden;
  if (page.hidden) windowEvents.dispatchEvent(new Event('blur'));
  page.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
  if (!page.hidden) windowEvents.dispatchEvent(new Event('focus'));
}

attempt(() => wx.onHide(() => setSight(true, isMinimised)));
attempt(() => wx.onShow(() => setSight(false, false)));
attempt(() => wx.onWindowStateChange(({ state }) => setSight(isInBackground, state === 'minimize')));

// After the program's own top level, as for a module script in a browser.
setTimeout(() => {
  page.dispatchEvent(new Event('DOMContentLoaded', { bubbles: true }));
  page.readyState = 'complete';
  windowEvents.dispatchEvent(new Event('load'));
}, 0);
