import { LOGO, OWNER } from '../../../.generated/assets';
import { Container, type Sprite } from '../../../adapter';
import type { GameContext } from '../../navigation/game-context';
import { Screen } from '../../navigation/screen';
import { newRace } from '../../race/choose-race';
import { bestOf } from '../../save/records';
import { BUTTON_SIZE } from '../../ui/button';
import { Colour } from '../../ui/colours';
import type { FrameName } from '../../ui/frames';
import type { Undo } from '../../ui/pointer';
import { CENTRE_X } from '../../ui/viewport';
import { LegalNotices } from '../../ui/widgets/legal-notices';
import { tag } from '../../ui/widgets/tags';
import { TapHint } from '../../ui/widgets/tap-hint';
import { flyEndless } from '../endless/routes';
import { doors } from './doors';

const CORNER = [
  ['settings', 'icon/settings', 'settings'],
  ['birds', 'icon/birds', 'birds'],
  ['ranking', 'icon/ranking', 'ranking'],
] as const;
const HAND_Y = 780;
/** The doors' lower edge, where the window has room below it for the notices. */
const DOORS_BOTTOM = 1262;

export class TitleScreen extends Screen {
  private lanterns: Sprite[] = [];
  private hint!: TapHint;
  /** Over the hand, which is the one thing here that nobody reads. */
  override toastY = HAND_Y;

  constructor(private readonly game: GameContext) {
    super(game.ui);
  }

  override tap(): Undo {
    return flyEndless(this.game, newRace('classic', this.game.profile.save));
  }

  override worldMs(ms: number): number {
    return ms;
  }

  override update(): boolean {
    this.hint.draw(this.age);
    const sway = this.ui.isMotionReduced ? 0 : 0.045;
    for (const lantern of this.lanterns) lantern.rotation = sway * Math.sin(this.age / 620 + lantern.x / 110);
    return true;
  }

  protected build(): void {
    const { atlas, t } = this.ui;
    const { profile, destinations, router } = this.game;
    this.addLogo();
    const best = bestOf(profile.save, 'classic');
    if (best > 0) this.addChild(tag(atlas, t('best', best), 500, 667, Colour.water, 34));
    this.hint = this.addChild(new TapHint(atlas, CENTRE_X, HAND_Y));
    this.addChild(tag(atlas, t('tapForClassic'), CENTRE_X, 908, Colour.ink, 30));

    CORNER.forEach(([name, icon, word], index) => {
      const open = destinations[name];
      if (open) this.addButton({ name, ...this.corner(index), icon, text: t(word), act: () => router.push(open()) });
    });
    const bottom = Math.min(DOORS_BOTTOM, this.addChild(new LegalNotices(this.ui)).topEdge - 10);
    for (const { options, face } of doors(this.game, bottom)) this.addButton(options).face.addChild(...face);
  }

  private addLogo(): void {
    const { atlas, t, viewport } = this.ui;
    const below = Math.max(viewport.headroom, this.corner().y + BUTTON_SIZE / 2);
    const logo = this.addChild(new Container({ x: CENTRE_X, y: Math.max(190, below + 56) }));
    this.lanterns = [];
    for (const { frame, x, y, sways } of LOGO) {
      const piece = logo.addChild(atlas.sprite(frame as FrameName, x, y));
      piece.anchor.y = 0;
      if (sways) this.lanterns.push(piece);
    }
    logo.addChild(atlas.sprite('logo/branch'));
    const subtitle = t('subtitle');
    if (subtitle !== OWNER.name) this.addLabel(subtitle, { y: 322, size: 42, maxWidth: 660 }, logo);
  }
}
