import type { Message } from '../formats/open-data-messages';
import { ask, attempt, type Refusal, refusalOf } from './calls';

const SCOPE = 'scope.WxFriendInteraction';
/** After a refusal, WeChat keeps the privacy popup away for this long. */
const PRIVACY_GAP_MS = 10_000;

const RANK_NOTICE = 'SYS_MSG_TYPE_RANK';
const MAIN_SWITCH_OFF = 20_004;
const GAME_BANNED = 20_005;

/** The result of subscribing to WeChat's notification that a friend has passed the player's score. */
export type Notice = 'Accepted' | 'Refused' | 'Off' | 'Unsupported' | 'Failed';

export type Consent = 'granted' | Refusal;

/** The channel to the open data context, and the player's consent to friend data. */
export class Friends {
  private context: WechatMinigame.OpenDataContext | undefined;
  private privacyRefusedAt = -Infinity;

  /** The canvas that the open data context draws on. Asking for it starts that context. */
  get canvas(): WechatMinigame.Canvas | undefined {
    return this.open()?.canvas;
  }

  /** How long until the privacy popup can show again. */
  get privacyWaitMs(): number {
    const since = Date.now() - this.privacyRefusedAt;
    return since < 0 ? 0 : Math.max(0, PRIVACY_GAP_MS - since);
  }

  /** Sent as one JSON string, since WeChat promises to carry only primitive values. */
  post(message: Message): void {
    attempt(() => this.open()?.postMessage({ json: JSON.stringify(message) }));
  }

  /** Raises WeChat's prompts, if the player has not answered them yet. */
  async askConsent(): Promise<Consent> {
    // A client from before the privacy rules has no such prompt.
    const hasGuide = typeof wx.requirePrivacyAuthorize === 'function';
    const privacy = hasGuide ? await ask((callbacks) => wx.requirePrivacyAuthorize(callbacks)) : undefined;
    const answer =
      privacy?.ok === false ? privacy : await ask((callbacks) => wx.authorize({ scope: SCOPE, ...callbacks }));
    if (answer.ok) return 'granted';
    const refusal = refusalOf(answer.failure);
    // Error messages for a refusal vary by client, so confirm it from the stored setting.
    if (refusal !== 'undeclared' && answer !== privacy && (await this.checkConsent()) === 'refused') return 'refused';
    if (refusal !== 'privacy' && (refusal !== 'refused' || answer !== privacy)) return refusal;
    // A refusal within the gap does not extend it. A refusal after the gap starts a new one.
    if (this.privacyWaitMs === 0) this.privacyRefusedAt = Date.now();
    return 'privacy';
  }

  /** How consent stands now, with no prompt. Undefined if the host could not say. */
  async checkConsent(): Promise<Consent | undefined> {
    if (typeof wx.getPrivacySetting === 'function') {
      const privacy = await ask<{ needAuthorization: boolean }>((callbacks) => wx.getPrivacySetting(callbacks));
      if (!privacy.ok) return undefined;
      if (privacy.value.needAuthorization) return 'privacy';
    }
    const setting = await ask<WechatMinigame.GetSettingSuccessCallbackResult>((callbacks) => wx.getSetting(callbacks));
    if (!setting.ok) return undefined;
    const isAllowed = setting.value.authSetting?.[SCOPE];
    // A scope that was never requested is not `refused`: WeChat's settings page would have no switch for it.
    return isAllowed ? 'granted' : isAllowed === false ? 'refused' : 'failed';
  }

  /** Opens WeChat's settings, the only way to undo a refusal of friend data. It must be called from a tap. */
  async openSettings(): Promise<void> {
    await ask((callbacks) => wx.openSetting(callbacks));
  }

  /** Subscribes to rank notifications. WeChat allows that only in a touch handler, so await nothing first. */
  async askNotice(): Promise<Notice> {
    if (!wx.requestSubscribeSystemMessage) return 'Unsupported';
    const answer = await ask<object>((callbacks) =>
      wx.requestSubscribeSystemMessage({ msgTypeList: [RANK_NOTICE], ...callbacks }),
    );
    if (answer.ok) {
      const choice: unknown = Object(answer.value)[RANK_NOTICE];
      return choice === 'accept' ? 'Accepted' : choice === 'reject' ? 'Refused' : 'Unsupported';
    }
    const { errCode } = answer.failure as { errCode?: number };
    return errCode === MAIN_SWITCH_OFF ? 'Off' : errCode === GAME_BANNED ? 'Unsupported' : 'Failed';
  }

  private open(): WechatMinigame.OpenDataContext | undefined {
    this.context ??= attempt(() => wx.getOpenDataContext());
    return this.context;
  }
}
