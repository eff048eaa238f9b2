import type { SystemWord, Translate } from '../ui/words';
import { ask } from './calls';

/** WeChat's own dialogs, which work when the game cannot draw. */
export class Dialogs {
  constructor(private readonly t: Translate) {}

  /** Resolves when the dialog is dismissed, or at once on a client without dialogs. */
  async tell(word: SystemWord): Promise<void> {
    await this.show(word, false);
  }

  confirm(word: SystemWord): Promise<boolean> {
    return this.show(word, true);
  }

  /** An old client cannot restart a game, so it is closed for the player to open again. */
  async offerRestart(word: SystemWord): Promise<void> {
    if (!(await this.confirm(word))) return;
    const restarted = await ask((callbacks) => wx.restartMiniProgram(callbacks));
    if (!restarted.ok) await ask((callbacks) => wx.exitMiniProgram(callbacks));
  }

  showSpinner(): void {
    void ask((callbacks) => wx.showLoading({ title: this.t('loading'), ...callbacks }));
  }

  hideSpinner(): void {
    void ask((callbacks) => wx.hideLoading(callbacks));
  }

  private async show(word: SystemWord, showCancel: boolean): Promise<boolean> {
    const { t } = this;
    const answer = await ask<{ confirm?: boolean }>((callbacks) =>
      wx.showModal({ content: t(word), showCancel, confirmText: t('yes'), cancelText: t('no'), ...callbacks }),
    );
    return answer.ok && answer.value.confirm === true;
  }
}
