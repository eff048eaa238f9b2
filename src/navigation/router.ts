import { AchievementsScreen } from '../features/collection/achievements-screen';
import { BirdsScreen } from '../features/collection/birds-screen';
import { StatisticsScreen } from '../features/collection/statistics-screen';
import { endlessAttempt } from '../features/endless/endless-routes';
import { ReadyScreen } from '../features/endless/ready-screen';
import { openFlock } from '../features/flock/flock-routes';
import { openMap } from '../features/levels/scroll-routes';
import { openRoom } from '../features/live/live-routes';
import { openMade } from '../features/maker/made-routes';
import { RankingScreen } from '../features/ranking/ranking-screen';
import { AboutScreen } from '../features/settings/about-screen';
import { offerToMerge, offerToSendProgress } from '../features/settings/progress-routes';
import { SettingsScreen } from '../features/settings/settings-screen';
import { type Destination, TitleScreen } from '../features/title/title-screen';
import type { Attempt } from '../flying/attempt';
import { PauseScreen } from '../flying/pause-screen';
import { PlayScreen } from '../flying/play-screen';
import { Scorekeeper } from '../flying/scorekeeper';
import type { Link } from '../formats/link';
import type { Unreadable } from '../formats/run-text';
import { rivalsOf } from '../friends/flyers';
import { newRace, raceAgainst } from '../race/choose-race';
import type { Race, Rival } from '../race/race';
import type { Mode } from '../rules/modes';
import type { Save } from '../save/save';
import type { Undo } from '../ui/pointer';
import type { Ui } from '../ui/ui';
import type { Word } from '../ui/words';
import type { Routing, Services, Stage } from './routing';
import type { Screen } from './screen';

/** What a button that opens a card says, if not that it takes a challenge. */
const CARD_WORDS: Partial<Record<Link['kind'], Word>> = { group: 'seeRanking', progress: 'merge', room: 'joinRoom' };

/** Which screen follows which. It makes each one, and hands it just what it needs. */
export class Router implements Routing {
  readonly scorekeeper: Scorekeeper;
  /** A card that came during a run. */
  private waitingLink: Exclude<Link, { kind: Unreadable }> | undefined;
  private screen!: Screen;
  /** The one that was launched last. */
  private attempt: Attempt | undefined;
  /** Makes the present screen anew. */
  private reopen!: () => Screen;

  constructor(
    readonly ui: Ui,
    readonly services: Services,
    readonly stage: Stage,
  ) {
    this.scorekeeper = new Scorekeeper(services.profile, services.rankings, services.sharing, ui.t, stage.say);
    services.profile.withRunSoFar = (save): Save => this.liveAttempt?.countedInto?.(save) ?? save;
  }

  /** The attempt that is under way, and is not yet in the save. */
  get liveAttempt(): Attempt | undefined {
    return this.screen?.liveRace && this.attempt;
  }

  /** The first screen: a card's own, with no title made in vain before it. */
  start(link: Link | undefined): void {
    if (link) this.receive(link);
    if (!this.screen) this.title();
  }

  readonly title = (): void => {
    const { profile } = this.services;
    this.waitingLink = undefined;
    const actions = { fly: () => this.fly(newRace('classic', profile.save)), open: this.open };
    this.leaveRace(() => this.show(() => new TitleScreen(this.ui, profile, actions)));
  };

  readonly open = (name: Destination | 'achievements' | 'about' | 'progress'): void => {
    const { ui, title, open } = this;
    const { profile } = this.services;
    if (name === 'seasons' || name === 'daily') this.ready(() => newRace(name, profile.save));
    else if (name === 'scroll') openMap(this);
    else if (name === 'flock') openFlock(this);
    else if (name === 'ranking') this.ranking('classic');
    else if (name === 'settings') this.show(() => new SettingsScreen(ui, title, profile, open));
    else if (name === 'progress') offerToSendProgress(this, () => open('settings'));
    else if (name === 'about') this.show(() => new AboutScreen(ui, () => open('settings'), this.services.about));
    else if (name === 'statistics') this.show(() => new StatisticsScreen(ui, title, profile));
    else if (name === 'birds') this.show(() => new BirdsScreen(ui, title, profile, () => open('achievements')));
    else this.show(() => new AchievementsScreen(ui, () => open('birds'), profile));
  };

  readonly ranking = (mode: Mode, shareTicket?: string): void => {
    const { rankings, sharing } = this.services;
    const group = {
      shareTicket,
      share: async () => this.tellIfUnshared(await sharing.shareToGroup()),
      endSharing: () => sharing.endGroupSharing(),
    };
    this.show(() => new RankingScreen(this.ui, this.title, rankings, mode, group, this.say));
  };

  readonly challenge = (rivals: Rival[]): void => this.ready(() => raceAgainst(rivals, this.services.profile.save));

  readonly fly = (race: Race): Undo | undefined => this.launch(endlessAttempt(this, race));

  launch(attempt: Attempt): Undo | undefined {
    if (this.followLink()) return undefined;
    const { race } = attempt;
    // No sheet is taken in flight, so pieces that have not come yet would stay unseen.
    if (race.course.place && !this.ui.atlas.has('piece/finish')) return void this.say(this.ui.t('loading'));
    const previous = this.reopen;
    this.show(() => this.playScreen(attempt).takeOff());
    return () => {
      if (this.screen.liveRace === race && race.player.source.flaps.length === 1) this.show(previous);
    };
  }

  turnPage(turn: () => void): Undo {
    const previous = this.reopen;
    turn();
    const { screen } = this;
    return () => {
      if (this.screen === screen) this.show(previous);
    };
  }

  resume(attempt: Attempt): void {
    this.show(() => this.playScreen(attempt));
  }

  pause(attempt: Attempt): void {
    this.attempt = attempt;
    const actions = {
      resume: () => this.resume(attempt),
      home: () => this.leaveRace(attempt.leave),
      waitingCard: () => this.waitingCard,
      openCard: () => this.leaveRace(() => this.followLink()),
    };
    this.show(() => new PauseScreen(this.ui, attempt.race, this.services.feedback, actions));
  }

  /** A card opens at once, unless a run is live. Then the run pauses, and the card is offered. */
  receive(link: Link): void {
    if (link.kind === 'newer' || link.kind === 'damaged') {
      this.stage.say(this.ui.t(link.kind === 'newer' ? 'linkNewer' : 'linkDamaged'));
      return;
    }
    this.waitingLink = link;
    const { liveAttempt } = this;
    if (liveAttempt) this.pause(liveAttempt);
    else this.followLink();
  }

  openWaitingLink(): void {
    if (!this.screen.isBusy) this.followLink();
  }

  get waitingCard(): Word | undefined {
    return this.waitingLink && (CARD_WORDS[this.waitingLink.kind] ?? 'takeChallenge');
  }

  readonly flapped = (): void => {
    this.stage.puff();
    this.services.feedback.sound('flap');
  };

  private ready(makeRace: () => Race): void {
    const actions = { makeRace, fly: this.fly, back: this.title };
    this.show(() => new ReadyScreen(this.ui, this.services.profile, actions));
  }

  private playScreen(attempt: Attempt): PlayScreen {
    this.attempt = attempt;
    return new PlayScreen(this.ui, attempt.race, this.services.rankings, {
      msSinceFrame: this.services.msSinceFrame,
      flapped: this.flapped,
      passed: () => this.services.feedback.celebrate('pass'),
      isMotionReduced: () => this.services.profile.settings.reducedMotion,
      pause: () => this.pause(attempt),
      count: () => {
        this.attempt = undefined;
        return attempt.count();
      },
      prepare: () => attempt.prepare?.(),
      status: attempt.status,
    });
  }

  private tellIfUnshared(wasShared: boolean): void {
    if (!wasShared) this.stage.say(this.ui.t('shareFailed'));
  }

  /** Returns whether a card took the player to another screen. */
  private followLink(): boolean {
    const { t } = this.ui;
    const { profile } = this.services;
    const link = this.waitingLink;
    this.waitingLink = undefined;
    if (link?.kind === 'challenge') this.challenge(rivalsOf(t, profile, link.relay ?? [link.run]));
    else if (link?.kind === 'made') openMade(this, link.run.course, rivalsOf(t, profile, link.relay ?? [link.run]));
    else if (link?.kind === 'room') openRoom(this, link.token);
    else if (link?.kind === 'progress') offerToMerge(this, link.earnings);
    else if (link?.kind === 'group') this.ranking('classic', link.shareTicket);
    return link !== undefined;
  }

  /** Counts a live race as far as it went. This is also the way out after an error, so `next` is taken in any case. */
  private leaveRace(next: () => void): void {
    const abandoned = this.liveAttempt;
    this.attempt = undefined;
    try {
      abandoned?.count();
    } finally {
      next();
    }
  }

  readonly share = (): void => this.tellIfUnshared(this.services.sharing.shareLatest());

  readonly say = (text: string): void => this.stage.say(text);

  readonly show = (open: () => Screen): void => {
    const previous: Screen | undefined = this.screen;
    this.reopen = open;
    this.screen = open();
    // A card waits through its run, the pause and the result. Going anywhere else declines it.
    if (!previous?.isInFlight && !this.screen.liveRace) this.waitingLink = undefined;
    this.stage.show(this.screen);
  };
}
