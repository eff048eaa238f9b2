import type { Ui } from '../ui/ui';
import { CENTRE_X } from '../ui/viewport';
import { tag } from '../ui/widgets/tags';
import { Screen } from './screen';

/** Stands in for a route whose sheets have not come yet. */
export class LoadingScreen extends Screen {
  constructor(
    ui: Ui,
    private readonly goBack: () => void,
  ) {
    super(ui);
  }

  protected build(): void {
    this.addChild(tag(this.ui.atlas, this.ui.t('loading'), CENTRE_X, 500));
    this.addBackButton(this.goBack);
  }
}
