import { OWNER } from '../../.generated/assets';
import { Container, type Sprite } from '../../adapter';
import { BUTTON_SIZE } from '../ui/button';
import { Colour } from '../ui/colours';
import { TapHint } from '../ui/tap-hint';
import { CENTRE_X, stretch } from '../ui/viewport';
import { tag } from '../ui/widgets';
import { DOCK_HEIGHT, dock } from './dock';
import { Screen } from './screen';

const LANTERNS = [
  ['logo/dian', -190, 14],
  ['logo/dian', 0, -6],
  ['logo/niao', 190, 10],
] as const;
/** The dock's middle, where the window has room below it for the notices. */
const DOCK_Y = 1170;

export class TitleScreen extends Screen {
  private lanterns: Sprite[] = [];
  private hint!: TapHint;

  override tap(): void {
    const { go } = this.game;
    go.fly(go.outingFor('classic'));
  }

  override update(ms: number): boolean {
    this.game.world.idle(ms);
    this.hint.draw(this.age);
    const sway = this.game.profile.settings.reducedMotion ? 0 : 0.045;
    for (const lantern of this.lanterns) lantern.rotation = sway * Math.sin(this.age / 620 + lantern.x / 110);
    return true;
  }

  protected build(): void {
    const { atlas, t, go, profile } = this.game;
    this.addLogo();
    const best = profile.save.best.classic;
    if (best > 0) this.addChild(tag(atlas, t('best', best), 500, 667, Colour.water, 34));
    this.hint = this.addChild(new TapHint(atlas, CENTRE_X, 800));

    this.addButton({ name: 'settings', ...this.corner(0), icon: 'icon/settings', act: () => go.menu('settings') });
    this.addButton({
      name: 'statistics',
      ...this.corner(1),
      icon: 'icon/statistics',
      act: () => go.menu('statistics'),
    });
    const dockY = Math.min(DOCK_Y, this.addNotices() - DOCK_HEIGHT / 2 - 8);
    const items = [
      { name: 'seasons', icon: 'icon/seasons', text: t('seasonsShort'), act: () => go.ready('seasons') },
      { name: 'daily', icon: 'icon/daily', text: t('dailyShort'), act: () => go.ready('daily') },
      { name: 'birds', icon: 'icon/birds', text: t('birds'), act: () => go.menu('birds') },
      { name: 'ranking', icon: 'icon/ranking', text: t('ranking'), act: () => go.ranking('classic') },
    ] as const;
    for (const button of dock(items, dockY)) this.addButton(button);
  }

  private addLogo(): void {
    const { atlas, t, viewport } = this.game;
    const below = Math.max(viewport.headroom, this.corner().y + BUTTON_SIZE / 2);
    const logo = this.addChild(new Container({ x: CENTRE_X, y: Math.max(190, below + 56) }));
    this.lanterns = LANTERNS.map(([frame, x, y]) => logo.addChild(atlas.sprite(frame, x, y)));
    for (const lantern of this.lanterns) lantern.anchor.y = 0;
    logo.addChild(atlas.sprite('logo/branch'));
    this.addLabel(t('subtitle'), { y: 322, size: 42 }, logo);
  }

  /** What the law asks to be shown before play, from the bottom of the window up. Returns its top. */
  private addNotices(): number {
    const { atlas, t, viewport } = this.game;
    const small = { x: CENTRE_X, size: 23, colour: Colour.foam, maxWidth: 720 };
    let bottom = viewport.safe.bottom - 12;
    const backing = this.addChild(atlas.fill(Colour.deepWater, 0.86));
    const owner = [OWNER.rightsHolder && t('rightsHolder', OWNER.rightsHolder), OWNER.filingNumber].filter(Boolean);
    if (owner.length > 0) {
      this.addLabel(owner.join('  '), { ...small, y: bottom - 11, size: 20 });
      bottom -= 28;
    }
    this.addLabel(t('healthNotice'), { ...small, y: bottom - 30 });
    const headingY = bottom - 84;
    this.addLabel(t('healthTitle'), { ...small, y: headingY, colour: Colour.paper });
    if (OWNER.ageRating)
      this.addChild(tag(atlas, `${t('ageRating')} ${OWNER.ageRating}`, 136, headingY - 2, Colour.jade, 20));
    stretch(backing, { ...viewport, top: headingY - 24 });
    return headingY - 24;
  }
}
