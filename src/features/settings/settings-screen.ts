import { MENU_HALF, MenuScreen } from '../../navigation/menu-screen';
import type { Route } from '../../navigation/route';
import { toggle } from '../../ui/widgets/tags';
import { LANGUAGE_CODES, nameOfLanguage } from '../../ui/words';

const SWITCHES = ['sound', 'music', 'vibration', 'reducedMotion'] as const;
const LANGUAGES_A_ROW = 3;
const LANGUAGE_PITCH = 116;
const FIRST_ROW_Y = 122;
const ROW_PITCH = 112;

export class SettingsScreen extends MenuScreen {
  protected build(): void {
    const { atlas, t } = this.ui;
    const { profile, abilities } = this.game;
    const switches = SWITCHES.filter((name) => name !== 'vibration' || abilities.canVibrate);
    const pages = [
      ['progress', 'moveProgress'],
      ['about', abilities.takesFeedback ? 'aboutAndFeedback' : 'about'],
    ] as const;
    const languages = [
      { code: 'auto', text: t('languageAuto') },
      ...LANGUAGE_CODES.map((code) => ({ code, text: nameOfLanguage(code) })),
    ];
    const languageY = FIRST_ROW_Y + switches.length * ROW_PITCH - 10;
    const aboutY = languageY + 124 + Math.ceil(languages.length / LANGUAGES_A_ROW) * LANGUAGE_PITCH;
    const panel = this.addPanel('settings', aboutY + 106);
    const caption = { x: -MENU_HALF + 6, size: 38, align: 'left', maxWidth: 420 } as const;

    switches.forEach((name, row) => {
      const y = FIRST_ROW_Y + row * ROW_PITCH;
      const isOn = profile.settings[name];
      const act = (): void => profile.change({ [name]: !isOn });
      const { face } = this.addButton({ name, x: 0, y, width: 2 * MENU_HALF + 20, tone: 'clear', act }, panel);
      this.addLabel(t(name), caption, face);
      face.addChild(toggle(atlas, isOn, MENU_HALF - 64, 0));
      this.addRule(y + ROW_PITCH / 2, panel);
    });

    this.addLabel(t('language'), { ...caption, y: languageY }, panel);
    const chosen = languages.find(({ code }) => code === profile.settings.language)?.code ?? 'auto';
    languages.forEach(({ code, text }, index) => {
      const x = ((index % LANGUAGES_A_ROW) - 1) * 202;
      const y = languageY + 104 + Math.floor(index / LANGUAGES_A_ROW) * LANGUAGE_PITCH;
      const act = (): void => profile.change({ language: code });
      this.addButton({ name: code, x, y, width: 188, text, tone: code === chosen ? 'jade' : 'quiet', act }, panel);
    });
    this.addRule(aboutY - 68, panel);
    pages.forEach(([name, word], index) => {
      const act = (): void => void this.game.router.push(this.game.destinations[name]?.() as Route);
      this.addButton({ name, x: (index - 0.5) * 304, y: aboutY, width: 290, text: t(word), tone: 'quiet', act }, panel);
    });
  }
}
