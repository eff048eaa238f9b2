import { Texture, WxSource } from '../../adapter';
import { chinaDay } from '../formats/calendar';
import type { Message, RankingWords } from '../formats/open-data-messages';
import type { Consent, Friends } from '../platform/friends';
import type { Profile } from '../save/profile';
import { cloudScores } from '../save/records';
import type { Translate } from '../ui/words';

/** The game's side of the rankings: consent, scores going in, and the picture coming out. */
export class Rankings {
  /** Whether the player is known to have consented. Until then the open data context is not even started. */
  isOpen = false;
  private texture: Texture | undefined;

  constructor(
    private readonly friends: Friends,
    private readonly profile: Profile,
    private readonly t: Translate,
  ) {}

  get words(): RankingWords {
    const { t } = this;
    return {
      loading: t('loading'),
      empty: t('emptyRanking'),
      privacy: t('privacy'),
      refused: t('refused'),
      undeclared: t('undeclared'),
      failed: t('failed'),
      me: t('me'),
      nameless: t('nameless'),
      next: t('next'),
      passed: t('passed'),
    };
  }

  /** For when the player opens a ranking: the only time that a prompt may show. */
  async open(): Promise<Consent> {
    const consent = await this.friends.askConsent();
    this.isOpen = consent === 'granted';
    if (this.isOpen && !this.profile.settings.rankings) this.profile.change({ rankings: true });
    this.submit();
    return consent;
  }

  /** Checks an earlier consent without a prompt, and sends any score that the cloud has missed. */
  async reconnect(): Promise<void> {
    if (this.profile.settings.rankings) await this.check();
  }

  /** Asks WeChat whether consent still holds, with no prompt. A check that fails changes nothing. */
  async check(): Promise<Consent | undefined> {
    const consent = await this.friends.checkConsent();
    if (consent) this.isOpen = consent === 'granted';
    this.submit();
    return consent;
  }

  get privacyWaitMs(): number {
    return this.friends.privacyWaitMs;
  }

  openSettings(): Promise<void> {
    return this.friends.openSettings();
  }

  /** Asks WeChat to tell the player when a friend passes them, and returns what to say of its answer. */
  async askNotice(): Promise<string> {
    return this.t(`notice${await this.friends.askNotice()}`);
  }

  /** `day` is the day that a run began on, which may be over by now. */
  submit(day: number = chinaDay(Date.now())): void {
    this.post({ type: 'submit', cloudScores: cloudScores(this.profile.save, day) });
  }

  post(message: Message): void {
    if (this.isOpen) this.friends.post(message);
  }

  /** Sizes the shared canvas, which clears it, and returns it as a texture. */
  picture(width: number, height: number): Texture | undefined {
    const canvas = this.isOpen ? this.friends.canvas : undefined;
    if (!canvas) return undefined;
    canvas.width = Math.round(width);
    canvas.height = Math.round(height);
    this.texture ??= new Texture({ source: new WxSource(canvas) });
    this.texture.source.resize(canvas.width, canvas.height);
    return this.texture;
  }
}
