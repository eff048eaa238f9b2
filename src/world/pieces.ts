import { Container } from '../../adapter';
import type { Course } from '../rules/course';
import { BIRD_X, GROUND_Y, toPixels } from '../rules/field';
import { hasFinish, type ListedCourse } from '../rules/listed-course';
import type { Atlas } from '../ui/atlas';
import { Colour } from '../ui/colours';
import type { Viewport } from '../ui/viewport';
import { fieldAlpha } from './folding-screen';
import { Home } from './home';
import { PieceView } from './piece-view';

/** The arch stands this far past the end of the course. */
export const FINISH_BEYOND = 150;

function finishArch(atlas: Atlas): Container {
  const arch = atlas.sprite('piece/finish');
  arch.anchor.y = 1;
  return arch;
}

/** A listed course's pieces, but for its gates, and the arch or the nest at its finish. */
export class Pieces extends Container {
  /** The broad pieces. The world puts this behind the bamboo. */
  readonly behind = new Container();
  private light: number = Colour.white;
  private course: ListedCourse | undefined;
  /** By the piece's index in the course. */
  private views: (PieceView | undefined)[] = [];
  private finish: Container | undefined;
  home: Home | undefined;
  private skyTop = 0;
  private isWide = false;

  constructor(private readonly atlas: Atlas) {
    super();
  }

  resize({ top, isWide }: Viewport): void {
    this.skyTop = top - 20;
    this.isWide = isWide;
    this.redraw();
  }

  redraw(): void {
    for (const child of [...this.removeChildren(), ...this.behind.removeChildren()]) child.destroy({ children: true });
    const { atlas, course } = this;
    this.home = course?.staging.endsAtHome ? new Home(atlas) : undefined;
    this.finish = course && this.addChild(this.home ?? finishArch(atlas));
    this.finish?.position.set(0, toPixels(GROUND_Y));
    this.views = (course?.pieces ?? []).map((piece) => {
      const rule = (course as Course).rules.pieces[piece.kind];
      const layer = rule.look.isBehind ? this.behind : this;
      return rule.gate ? undefined : layer.addChild(new PieceView(atlas, piece, rule, this.skyTop));
    });
    this.paint(this.light);
  }

  /** The light falls on the finish alone: halos and thorns must look the same at any hour. */
  paint(light: number): void {
    this.light = light;
    if (this.finish) this.finish.tint = light;
  }

  /** `distance` is in the rules' units, and `touched` is a flight's. */
  draw(course: Course | undefined, distance: number, touched: number): void {
    const shown = course && hasFinish(course) ? course : undefined;
    if (shown !== this.course) {
      this.course = shown;
      this.redraw();
    }
    if (!shown || !this.finish) return;
    this.finish.x = toPixels(shown.length + BIRD_X - distance) + FINISH_BEYOND;
    if (this.isWide) this.finish.alpha = fieldAlpha(this.finish.x);
    for (let index = 0; index < this.views.length; index++) {
      const view = this.views[index];
      if (!view) continue;
      if (view.piece.kind === 'feather' && touched & (1 << index)) view.visible = false;
      else view.follow(distance);
      if (this.isWide && view.visible) view.alpha = fieldAlpha(view.bodyX);
    }
  }
}
