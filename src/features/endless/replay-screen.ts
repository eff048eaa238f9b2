import { FlightScreen } from '../../flying/flight-screen';
import type { GameContext } from '../../navigation/game-context';
import type { Race } from '../../race/race';
import { Happened } from '../../rules/happened';
import { Colour } from '../../ui/colours';
import { CENTRE_X } from '../../ui/viewport';
import { tag } from '../../ui/widgets/tags';

/** Plays the last run again from its recorded flaps. */
export class ReplayScreen extends FlightScreen {
  override readonly isWatched = true;

  constructor(
    private readonly game: GameContext,
    race: Race,
  ) {
    super(game.ui, race);
  }

  override release(wasLifted: boolean): void {
    if (wasLifted) this.end();
  }

  override pressKey(): void {
    this.end();
  }

  protected override build(): void {
    super.build();
    const { atlas, t } = this.ui;
    this.addBackButton(() => this.end());
    this.addChild(tag(atlas, t('replay'), CENTRE_X, this.statusY, Colour.water));
  }

  protected react(happened: number): void {
    if (happened & Happened.flapped) this.game.showFlap();
  }

  protected end(): void {
    this.game.router.back();
  }
}
