import { LOGO, OWNER } from '../../../.generated/assets';
import { Container, type Sprite } from '../../../adapter';
import { Screen } from '../../navigation/screen';
import type { Profile } from '../../save/profile';
import { bestOf } from '../../save/records';
import { BUTTON_SIZE } from '../../ui/button';
import { Colour } from '../../ui/colours';
import type { FrameName } from '../../ui/frames';
import type { Undo } from '../../ui/pointer';
import type { Ui } from '../../ui/ui';
import { CENTRE_X } from '../../ui/viewport';
import { DOCK_HEIGHT, dock } from '../../ui/widgets/dock';
import { LegalNotices } from '../../ui/widgets/legal-notices';
import { tag } from '../../ui/widgets/tags';
import { TapHint } from '../../ui/widgets/tap-hint';

const CORNER = ['settings', 'statistics', 'ranking'] as const;
const DOCK = [
  ['scroll', 'scrollShort'],
  ['seasons', 'seasonsShort'],
  ['daily', 'dailyShort'],
  ['flock', 'flock'],
  ['birds', 'birds'],
] as const;
/** The dock's middle, where the window has room below it for the notices. */
const DOCK_Y = 1170;

export type Destination = 'scroll' | 'seasons' | 'daily' | 'flock' | 'birds' | 'ranking' | 'settings' | 'statistics';

interface Actions {
  fly(): Undo | undefined;
  open(name: Destination): void;
}

export class TitleScreen extends Screen {
  private lanterns: Sprite[] = [];
  private hint!: TapHint;

  constructor(
    ui: Ui,
    private readonly profile: Profile,
    private readonly actions: Actions,
  ) {
    super(ui);
  }

  override tap(): Undo | undefined {
    return this.actions.fly();
  }

  override worldMs(ms: number): number {
    return ms;
  }

  override update(): boolean {
    this.hint.draw(this.age);
    const sway = this.profile.settings.reducedMotion ? 0 : 0.045;
    for (const lantern of this.lanterns) lantern.rotation = sway * Math.sin(this.age / 620 + lantern.x / 110);
    return true;
  }

  protected build(): void {
    const { atlas, t } = this.ui;
    const { profile, actions } = this;
    this.addLogo();
    const best = bestOf(profile.save, 'classic');
    if (best > 0) this.addChild(tag(atlas, t('best', best), 500, 667, Colour.water, 34));
    this.hint = this.addChild(new TapHint(atlas, CENTRE_X, 800));

    CORNER.forEach((name, index) => {
      this.addButton({ name, ...this.corner(index), icon: `icon/${name}`, act: () => actions.open(name) });
    });
    const dockY = Math.min(DOCK_Y, this.addChild(new LegalNotices(this.ui)).topEdge - DOCK_HEIGHT / 2 - 8);
    const items = DOCK.map(([name, word]) => ({
      name,
      icon: `icon/${name}` as const,
      text: t(word),
      act: () => actions.open(name),
    }));
    for (const button of dock(items, dockY)) this.addButton(button);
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
