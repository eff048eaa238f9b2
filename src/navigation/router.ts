import type { ShareCard } from '../platform/sharing';
import type { Undo } from '../ui/pointer';
import type { Ui } from '../ui/ui';
import type { Word } from '../ui/words';
import { LoadingScreen } from './loading-screen';
import type { Route } from './route';
import type { Screen } from './screen';

/** Where a card that was tapped in the chat leads, and the words of a button that opens it. */
export interface Arrival {
  readonly route: Route;
  readonly word: Word;
}

interface Stage {
  /** Starts laying a screen out ahead of its showing. */
  prepare(screen: Screen): void;
  show(screen: Screen): void;
}

/** The history of routes that the player has come through: the title first, and the one on screen last. */
export class Router {
  /** A card that came during a run. It waits through the pause and the result, and going elsewhere declines it. */
  waiting: Arrival | undefined;
  /** What the menu shares where no route in the history has a card. */
  lastResult: Route | undefined;
  /** Whether the current route is still waiting for its sheets. */
  isLoading = false;
  private history: readonly Route[] = [];
  private prepared: { readonly route: Route; readonly screen: Screen } | undefined;

  constructor(
    private readonly ui: Ui,
    private readonly stage: Stage,
  ) {}

  get current(): Route {
    return this.history[this.history.length - 1] as Route;
  }

  get shareCard(): ShareCard | undefined {
    const routes = [this.lastResult, ...this.history];
    return routes.reduceRight<ShareCard | undefined>((card, route) => card ?? route?.shareCard?.(), undefined);
  }

  /** Only the last of `routes` is shown, so a launch from a card does not build the title. */
  start(...routes: Route[]): void {
    this.go(routes);
  }

  push(route: Route): Undo {
    return this.go([...this.history, route]);
  }

  /** Back from `route` will skip the current one, unless that is the title. */
  replace(route: Route, waiting?: Arrival): Undo {
    return this.go([...this.previousHistory.filter((other) => other !== route), route], waiting);
  }

  /** Forgets the history: Back from the first of `routes` will lead to the title. */
  restart(...routes: Route[]): Undo {
    return this.go([...this.history.slice(0, 1), ...routes]);
  }

  readonly back = (): void => void this.go(this.previousHistory);

  readonly home = (): void => void this.restart();

  /** Opens a card at once, unless a run is under way. Then the run pauses, and the card is offered. */
  arrive(arrival: Arrival): void {
    if (arrival.route === this.current) return;
    this.waiting = arrival;
    if (!this.current.pauseRun?.()) this.openWaiting();
  }

  /** Returns whether a card was waiting. */
  openWaiting(): boolean {
    const { waiting } = this;
    if (waiting) this.restart(waiting.route);
    return waiting !== undefined;
  }

  /** For a route that will be shown soon, and whose screen takes several frames' time to build. */
  prepare(route: Route): void {
    if (!this.ui.atlas.hasSheets(route.sheets)) return;
    this.prepared = { route, screen: route.createScreen() };
    this.stage.prepare(this.prepared.screen);
  }

  noteNewSheet(): void {
    if (this.isLoading && this.ui.atlas.hasSheets(this.current.sheets)) this.show();
  }

  private get previousHistory(): readonly Route[] {
    return this.history.slice(0, Math.max(1, this.history.length - 1));
  }

  /** Every change of route comes through here. Returns a way to take it back, for a touch that the system cancels. */
  private go(history: readonly Route[], waiting?: Arrival): Undo {
    const before = this.history;
    this.history = history;
    this.waiting = waiting;
    try {
      for (const route of before) if (!history.includes(route)) route.exit?.();
    } finally {
      // Going home is also how the game recovers from an error, so a failed exit must not stop it.
      this.show();
    }
    return () => {
      if (this.history === history) this.go(before);
    };
  }

  private show(): void {
    const { current, prepared, ui, stage } = this;
    this.prepared = undefined;
    this.isLoading = !ui.atlas.hasSheets(current.sheets);
    if (this.isLoading) {
      stage.show(new LoadingScreen(ui, this.back));
      return;
    }
    stage.show(prepared?.route === current ? prepared.screen : current.createScreen());
    current.enter?.();
  }
}
