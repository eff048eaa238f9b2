import { Container } from '../../adapter';
import { toPixels } from '../rules/field';
import type { Flight } from '../rules/flight';
import { Happened } from '../rules/happened';
import { hasFinish } from '../rules/listed-course';
import { Colour } from '../ui/colours';
import { easeOut, progress } from '../ui/easing';
import type { Ui } from '../ui/ui';
import { tag } from '../ui/widgets/tags';

/** The note is behind the bird, which it must not cover. */
const NOTE_X = 100;
const SHOWN_MS = 700;
const FADE_MS = 250;

/** Says that a pass was perfect, and on an endless course what it was worth. */
export class PerfectNotes extends Container {
  private shown: Container | undefined;
  private fromY = 0;
  private age = SHOWN_MS;

  constructor(
    private readonly ui: Ui,
    private readonly flight: Flight,
  ) {
    super();
    const { atlas, t } = ui;
    const { course } = flight;
    if (hasFinish(course)) this.addChild(tag(atlas, t('perfectPass'), NOTE_X, 0, Colour.vermilion, 26));
    else
      for (let bonus = 1; bonus <= course.rules.mostPerfectBonus; bonus++)
        this.addChild(tag(atlas, t('perfect', 1 + bonus), NOTE_X, 0, Colour.vermilion, 24));
    for (const note of this.children) note.alpha = 0;
  }

  update(ms: number, happened: number): void {
    if (happened & Happened.perfect) {
      if (this.shown) this.shown.alpha = 0;
      this.shown = this.children[Math.min(this.flight.perfectStreak, this.children.length) - 1];
      this.fromY = toPixels(this.flight.y) - 50;
      this.age = 0;
    }
    if (!this.shown || this.age >= SHOWN_MS) return;
    this.age += ms;
    this.shown.y = this.fromY - (this.ui.isMotionReduced ? 0 : 50 * easeOut(progress(this.age, 0, SHOWN_MS)));
    this.shown.alpha = progress(SHOWN_MS - this.age, 0, FADE_MS);
  }
}
