// What a room shows at each stage of a match, and in each kind of trouble.
import { OWNER } from '../../../.generated/assets';
import { standingsOf } from '../../friends/flyers';
import type { StandingsRow } from '../../friends/standings';
import type { GameContext } from '../../navigation/game-context';
import type { DockItem } from '../../ui/widgets/dock';
import { ROUNDS } from './message';
import { RelayRoute } from './relay-route';
import type { LiveSession } from './session';

const COUNT_FROM = 3;
const TROUBLE_WORDS = {
  absent: 'roomAbsent',
  full: 'roomFull',
  gone: 'roomGone',
  failed: 'roomFailed',
  stuck: 'roomStuck',
} as const;

/** What a room shows just now: a panel between rounds, or else a line over the race. */
export interface LivePage {
  readonly title?: string;
  readonly line: string;
  /** Whether the line over a race must be noticed. */
  readonly isWarning?: boolean;
  /** The player's score in this round. */
  readonly score?: string | undefined;
  /** What a tap will do. */
  readonly prompt?: string | undefined;
  readonly standings?: readonly StandingsRow[];
  readonly choices?: readonly DockItem[];
  readonly countdown?: number;
}

export function countdownOf({ match }: LiveSession): number | undefined {
  const seconds = Math.ceil(-match.clock / 1000);
  return match.round >= 0 && seconds > 0 && seconds <= COUNT_FROM ? seconds : undefined;
}

export function roomPage(game: GameContext, session: LiveSession | undefined): LivePage {
  const { t, rooms, router, share } = game;
  const openRelay = (): void => void router.replace(new RelayRoute(game));
  const state = !OWNER.liveRaces ? 'absent' : rooms.state === 'left' ? 'joining' : rooms.state;
  const title = t('liveRace');
  const relay: DockItem = { name: 'relay', icon: 'icon/flag', text: t('relayInstead'), act: openRelay };
  const retry: DockItem = { name: 'retry', icon: 'icon/replay', text: t('retry'), act: () => rooms.rejoin() };
  const invite: DockItem = { name: 'invite', icon: 'icon/group', text: t('invite'), act: () => share() };
  const trouble = state === 'open' || state === 'joining' ? undefined : t(TROUBLE_WORDS[state]);
  const waysOn = state === 'failed' || state === 'full' ? [retry, relay] : [relay];
  if (!session) return trouble ? { title, line: trouble, choices: waysOn } : { title, line: t('roomJoining') };

  const { match, isFlying, isSilent, hasHeardOtherVersion, freeFlight, mayFlyFree, roundScore } = session;
  const { round, me, peers } = match;
  const roundLine = t('roundOf', round + 1, ROUNDS);
  const countdown = countdownOf(session);
  if (countdown) return { line: `${roundLine}   ${t('getReady')}`, countdown, prompt: t('takesOffAlone') };
  const start: DockItem = {
    name: 'start',
    icon: 'icon/play',
    text: t(round < 0 && match.totals.length > 0 ? 'raceAgain' : 'startMatch'),
    tone: 'vermilion',
    act: () => match.start(),
  };
  const choices = match.canStart ? [invite, start] : [{ ...invite, tone: 'jade' } as const];
  const score = roundScore === undefined ? undefined : t('roundScore', roundScore);
  if (freeFlight.race && round < 0)
    return { line: `${t('warmingUp')}   ${t('inTheRoom', peers.size + 1)}`, isWarning: true, choices };
  if (freeFlight.race)
    return {
      line: `${t('flyingOn')}   ${match.flying ? t('watching', match.flying) : roundLine}`,
      isWarning: true,
      score,
    };
  if (isFlying || (round >= 0 && match.clock >= 0 && !trouble && !isSilent))
    return {
      line: match.flying ? `${roundLine}   ${t(isFlying ? 'birdsLeft' : 'watching', match.flying)}` : roundLine,
      score,
      prompt: mayFlyFree ? t('tapToFlyOn') : undefined,
    };

  const standings = standingsOf(t, trouble || isSilent ? match.totalsSoFar : match.totals, me).map((row) => ({
    ...row,
    score: t('livePoints', row.score),
  }));
  if (trouble) return { title, line: trouble, standings, choices: waysOn };
  const silence = hasHeardOtherVersion ? 'otherVersion' : state === 'joining' ? 'roomJoining' : 'roomSilent';
  if (isSilent) return { title, line: t(silence), standings, choices: [invite, relay] };
  if (round >= 0) return { title: roundLine, line: t('getReady'), standings };

  const isOver = standings.length > 0;
  const mine = standings.find(({ isMine }) => isMine);
  if (isOver)
    return {
      title: mine ? t('rank', mine.rank) : title,
      line: t(match.isSettled ? 'finalStandings' : 'checking'),
      standings,
      choices,
    };
  const whenAlone = session.isWaitingForHost ? 'roomWaiting' : 'awaitFriends';
  const seated = [me, ...[...peers.values()].map(({ flyer }) => flyer).sort((a, b) => a.id - b.id)];
  return {
    title,
    line: hasHeardOtherVersion ? t('otherVersion') : t(peers.size > 0 ? 'matchRule' : whenAlone, ROUNDS),
    standings: standingsOf(
      t,
      seated.map((flyer) => ({ flyer, score: 0 })),
      me,
    ).map((row, seat) => ({ ...row, rank: seat + 1, score: seat === 0 ? t('you') : '' })),
    prompt: mayFlyFree ? t('tapToWarmUp') : undefined,
    choices,
  };
}
