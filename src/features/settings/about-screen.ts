import { MENU_HALF, MenuScreen } from '../../navigation/menu-screen';
import { Colour } from '../../ui/colours';
import { tag } from '../../ui/widgets/tags';

const FEEDBACK = { halfWidth: 190, top: 520, bottom: 624 };

export class AboutScreen extends MenuScreen {
  protected override readonly mayScroll = false;
  private removeFeedbackButton: (() => void) | undefined;

  override leave(): void {
    this.removeFeedbackButton?.();
    this.removeFeedbackButton = undefined;
  }

  protected build(): void {
    const { atlas, t } = this.ui;
    const { takesFeedback } = this.game.abilities;
    const panel = this.addPanel('about', takesFeedback ? 690 : 530);
    const text = { maxWidth: 2 * MENU_HALF, colour: Colour.softInk };
    panel.addChild(atlas.sprite('bird/vermilion/1', 0, 150)).scale.set(1.3);
    this.addLabel(t('subtitle'), { ...text, y: 250, size: 40, colour: Colour.ink }, panel);
    this.addLabel(t('version', this.game.about.version()), { ...text, y: 306 }, panel);
    this.addRule(356, panel);
    this.addLabel(t('credits'), { ...text, y: 430, size: 28 }, panel);
    if (!takesFeedback) return;

    this.leave();
    const corner = panel.toGlobal({ x: -FEEDBACK.halfWidth, y: FEEDBACK.top });
    const opposite = panel.toGlobal({ x: FEEDBACK.halfWidth, y: FEEDBACK.bottom });
    const box = { left: corner.x, top: corner.y, right: opposite.x, bottom: opposite.y };
    this.removeFeedbackButton = this.game.about.showFeedbackButton(t('feedback'), box);
    // WeChat's own button is laid over this tag, which shows until the button appears.
    panel.addChild(
      tag(atlas, t(this.removeFeedbackButton ? 'feedback' : 'feedbackByMenu'), 0, 572, Colour.vermilion, 26),
    );
  }
}
