import type { Host } from '../host';
import { Refused } from '../wx-builder';

const SCOPE = 'scope.WxFriendInteraction';
const LONGEST_BUTTON_TEXT = 4;
/** After a refusal the privacy popup stays away for this long. */
const PRIVACY_GAP_MS = 10_000;

/** What WeChat itself shows or does for the player: dialogs, consent prompts and vibration. */
export function addDialogs(host: Host): void {
  const { wx, page, memory } = host;

  wx.async('showModal', async ({ title, content, showCancel = true, confirmText = '确定', cancelText = '取消' }) => {
    if (Math.max(confirmText.length, cancelText.length) > LONGEST_BUTTON_TEXT)
      throw new Error('a button takes at most four characters');
    const text = [title, content].filter(Boolean).join('\n');
    const confirm = await page.dialog({
      kind: 'modal',
      text,
      yes: confirmText,
      no: showCancel ? cancelText : undefined,
    });
    return { confirm, cancel: !confirm };
  });
  // A trial or development version does not know its number.
  wx.sync('getAccountInfoSync', () => ({ miniProgram: { version: '', envVersion: 'develop' as const } }));
  wx.sync('createFeedbackButton', ({ text = '', style }) => {
    const { left, top, width, height } = style;
    if (!(left >= 0 && top >= 0 && width >= 40 && height >= 40))
      host.problem(`"${text}" is off the screen, or too small to press`);
    host.call(`native button: ${text}`);
    return { destroy: () => host.call('native button destroyed') };
  });
  wx.async('showLoading', ({ title }) => void page.spinner(title));
  wx.async('hideLoading', () => void page.spinner(undefined));
  wx.async('vibrateShort', ({ type }) => {
    if (!['light', 'medium', 'heavy'].includes(type)) throw new Error('it needs a type');
    return undefined;
  });

  async function prompt(kind: 'privacy' | 'friends' | 'settings'): Promise<boolean> {
    const answer = await page.dialog({ kind });
    memory[kind === 'privacy' ? 'privacy' : 'friends'] = answer;
    host.remember();
    return answer;
  }
  let privacyRefusedAt = -Infinity;
  async function requirePrivacy(): Promise<undefined> {
    if (wx.has('undeclared')) throw new Refused('api scope is not declared in the privacy agreement', 112);
    if (memory.privacy) return;
    if (host.clock.time - privacyRefusedAt < PRIVACY_GAP_MS)
      throw new Refused('privacy permission is not authorized in gap', 104);
    if (await prompt('privacy')) return;
    privacyRefusedAt = host.clock.time;
    throw new Refused('privacy permission is not authorized', 104);
  }
  const settings = (): { authSetting: WechatMinigame.AuthSetting } => ({
    authSetting: memory.friends === undefined ? {} : { [SCOPE]: memory.friends },
  });

  wx.async('requirePrivacyAuthorize', requirePrivacy);
  wx.async('getPrivacySetting', () => ({ needAuthorization: !memory.privacy }));
  wx.async('setClipboardData', async ({ data }) => {
    await requirePrivacy();
    memory.clipboard = data;
    host.remember();
    return undefined;
  });
  wx.async('getSetting', settings);
  wx.async('authorize', async ({ scope }) => {
    if (scope !== SCOPE) throw new Error(`${scope} is not simulated`);
    if (wx.has('oldLibrary')) memory.privacy = true;
    await requirePrivacy();
    // After one refusal there is no second prompt.
    if (!(memory.friends ?? (await prompt('friends')))) throw new Refused('auth deny');
    return undefined;
  });

  // Registered before the input, so it runs before the game hears of the touch.
  let lastTapAt = -Infinity;
  host.on('touch', () => {
    lastTapAt = host.clock.time;
  });
  wx.async('openSetting', async () => {
    if (host.clock.time !== lastTapAt) throw new Error('it can only be called from a tap');
    // Settings list only the scopes that were asked for, and never the privacy guide.
    if (memory.friends === undefined) host.problem('Settings were opened with no switch in them');
    else await prompt('settings');
    return settings();
  });
}
