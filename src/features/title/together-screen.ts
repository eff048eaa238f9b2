import { addNameButton } from '../../flying/name-button';
import { MENU_HALF, MenuScreen } from '../../navigation/menu-screen';
import { Colour } from '../../ui/colours';
import { Plate } from '../../ui/plate';

export const TOGETHER = [
  { name: 'live', icon: 'icon/group', caption: 'liveRace', about: 'liveIntro', birds: ['vermilion', 'kingfisher'] },
  { name: 'flock', icon: 'icon/flock', caption: 'flock', about: 'flockIntro', birds: ['oriole', 'swallow', 'crane'] },
  { name: 'maker', icon: 'icon/maker', caption: 'maker', about: 'makerIntro', birds: ['magpie'] },
] as const;
const ROW = { width: 2 * MENU_HALF, height: 196 };
const ROW_PITCH = 212;
const NAME_ROW = 116;

/** The ways to fly in company. The first is the one to try. */
export class TogetherScreen extends MenuScreen {
  protected build(): void {
    const { destinations, router, t, ui } = this.game;
    const rows = TOGETHER.filter(({ name }) => destinations[name]);
    const panel = this.addPanel('together', 128 + rows.length * ROW_PITCH + NAME_ROW);
    const place = { x: 0, y: 136 + rows.length * ROW_PITCH, width: ROW.width, tone: 'quiet' } as const;
    addNameButton(this.game, place, (options) => this.addButton(options, panel));
    rows.forEach(({ name, icon, caption, about, birds }, row) => {
      const open = destinations[name];
      const act = (): void => void (open && router.push(open()));
      const isFirst = row === 0;
      const { face } = this.addButton(
        { name, x: 0, y: 186 + row * ROW_PITCH, ...ROW, tone: isFirst ? 'jade' : 'quiet', act },
        panel,
      );
      const [colour, softColour] = isFirst ? [Colour.paper, Colour.paper] : [Colour.ink, Colour.softInk];
      face.addChild(new Plate(ui.atlas, 'pill', { x: -196, y: -4, width: 156, height: 156, colour: Colour.paper }));
      birds.forEach((bird, index) => {
        const along = index - (birds.length - 1) / 2;
        const picture = ui.atlas.sprite(
          `bird/${bird}/1`,
          -196 + (index % 2 ? 24 : -20) * Math.min(1, birds.length - 1),
          42 * along - 4,
        );
        face.addChild(picture).scale.set(1.3 - 0.22 * birds.length);
      });
      face.addChild(ui.atlas.sprite(icon, -68, -40, isFirst ? Colour.paper : Colour.vermilion)).scale.set(0.85);
      this.addLabel(t(caption), { x: -32, y: -40, size: 42, align: 'left', colour, maxWidth: 300 }, face);
      this.addLabel(t(about), { x: -92, y: 32, size: 27, align: 'left', colour: softColour, maxWidth: 366 }, face);
    });
  }
}
