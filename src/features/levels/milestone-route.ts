import type { GameContext } from '../../navigation/game-context';
import type { Route } from '../../navigation/route';
import type { Screen } from '../../navigation/screen';
import type { ShareCard } from '../../platform/sharing';
import { LATE_SHEETS } from '../../ui/atlas';
import { milestoneCard } from './milestone-card';
import { type Milestone, MilestoneScreen, type WaysOut } from './milestone-screen';

export class MilestoneRoute implements Route {
  readonly sheets = LATE_SHEETS;

  constructor(
    private readonly game: GameContext,
    readonly milestone: Milestone,
    private readonly waysOut: WaysOut,
  ) {}

  createScreen(): Screen {
    return new MilestoneScreen(this.game, this.milestone, this.waysOut);
  }

  shareCard(): ShareCard {
    return milestoneCard(this.game, this.milestone);
  }
}
