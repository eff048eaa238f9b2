import type { Message } from '../social/messages';
import { ask, attempt, type Refusal, refusalOf } from './calls';

const SCOPE = 'scope.WxFriendInteraction';

export type Consent = 'granted' | Refusal;

/** The way to the open data context, and the consent that it needs. */
export class Friends {
  private context: WechatMinigame.OpenDataContext | undefined;

  /** The canvas that the open data context draws on. Asking for it starts that context. */
  get canvas(): WechatMinigame.Canvas | undefined {
    return this.open()?.canvas;
  }

  post(message: Message): void {
    attempt(() => this.open()?.postMessage(message));
  }

  /** Raises WeChat's prompts, if the player has not answered them yet. */
  async askConsent(): Promise<Consent> {
    // A client from before the privacy rules has no such prompt.
    if (typeof wx.requirePrivacyAuthorize === 'function') {
      const privacy = await ask((callbacks) => wx.requirePrivacyAuthorize(callbacks));
      if (!privacy.ok) return refusalOf(privacy.failure);
    }
    const scope = await ask((callbacks) => wx.authorize({ scope: SCOPE, ...callbacks }));
    return scope.ok ? 'granted' : refusalOf(scope.failure);
  }

  /** Whether consent still stands. It raises no prompt. */
  async hasConsent(): Promise<boolean> {
    if (typeof wx.getPrivacySetting === 'function') {
      const privacy = await ask<{ needAuthorization: boolean }>((callbacks) => wx.getPrivacySetting(callbacks));
      if (!privacy.ok || privacy.value.needAuthorization) return false;
    }
    const setting = await ask<WechatMinigame.GetSettingSuccessCallbackResult>((callbacks) => wx.getSetting(callbacks));
    return setting.ok && setting.value.authSetting?.[SCOPE] === true;
  }

  /** The only way back after a refusal. It must be called from a tap. */
  async openSettings(): Promise<void> {
    await ask((callbacks) => wx.openSetting(callbacks));
  }

  private open(): WechatMinigame.OpenDataContext | undefined {
    this.context ??= attempt(() => wx.getOpenDataContext());
    return this.context;
  }
}
