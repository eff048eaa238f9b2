import { MenuScreen } from '../../navigation/menu-screen';

export class TogetherScreen extends MenuScreen {
  protected build(): void {
    const { destinations, router } = this.game;
    const panel = this.addPanel('maker', 600);
    (['live', 'flock', 'maker'] as const).forEach((name, row) => {
      const open = destinations[name];
      if (open) this.addButton({ name, x: 0, y: 150 + 150 * row, width: 500, act: () => router.push(open()) }, panel);
    });
  }
}
