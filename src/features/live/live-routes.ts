// A live room: entering it, what it shows at each stage, and the ways out.
import { OWNER } from '../../../.generated/assets';
import { showCourse } from '../../flying/course-routes';
import { roomQuery } from '../../formats/link';
import { appearanceOf, ensureFlyer, standingsOf } from '../../friends/flyers';
import type { Routing } from '../../navigation/routing';
import { newRace } from '../../race/choose-race';
import type { DockItem } from '../../ui/widgets/dock';
import type { Fireworks } from '../../ui/widgets/fireworks';
import { type LivePage, LiveScreen } from './live-screen';
import { ROUNDS } from './message';
import { LiveSession } from './session';

const COUNT_FROM = 3;
/** A longer frame was time in the background, which is not time spent joining. */
const LONGEST_FRAME_MS = 250;
const TROUBLE_WORDS = {
  absent: 'roomAbsent',
  full: 'roomFull',
  gone: 'roomGone',
  failed: 'roomFailed',
  stuck: 'roomStuck',
} as const;

/** Joins the room of a card, or makes one. */
export function openRoom(router: Routing, invitedTo?: string): void {
  const { rooms, sharing, feedback } = router.services;
  // The card of the room that the player is in: they have come back from the chat by it.
  if (invitedTo && invitedTo === rooms.token) return;
  const { t } = router.ui;
  const me = ensureFlyer(router.services.profile);
  let session: LiveSession | undefined;
  let joiningMs = 0;
  let lastCount: number | undefined;
  let celebratedStep = 0;

  function update(ms: number, fireworks: Fireworks): void {
    if (rooms.token && rooms.state === 'open')
      session ??= new LiveSession(
        me,
        rooms.token,
        !invitedTo,
        (text) => rooms.send(text),
        (flyer) => appearanceOf(t, flyer, [{ flyer: session?.match.me }, ...(session?.match.peers.values() ?? [])]),
        joiningMs,
        rooms.memberNumber,
      );
    joiningMs = rooms.state === 'joining' ? joiningMs + Math.min(ms, LONGEST_FRAME_MS) : 0;
    if (!session) return;
    if (session.update(ms)) router.flapped();
    const { match } = session;
    const count = countdownOf(session);
    if (count && count !== lastCount) feedback.sound('button');
    lastCount = count;
    if (match.step === celebratedStep || !match.isSettled) return;
    celebratedStep = match.step;
    const rank = standingsOf(t, match.totals, match.me).find(({ isMine }) => isMine)?.rank;
    if (rank) feedback.celebrate(rank === 1 ? 'win' : 'medal');
    if (rank === 1) fireworks.fireBothSides('confetti');
  }

  const actions = {
    update,
    session: () => session,
    page: () => pageOf(router, session),
    tap: () => session?.isFlying && session.race.tap(router.services.msSinceFrame()) && router.flapped(),
    isMotionReduced: () => router.services.profile.settings.reducedMotion,
    isAlive: () => (rooms.state === 'open' || rooms.state === 'joining') && !session?.isSilent,
    rejoin: () => rooms.rejoin(),
    close: () => rooms.leave(),
    back: router.title,
  };
  // First, since the screen that goes may be another room's, which leaves that room.
  router.show(() => new LiveScreen(router.ui, actions));
  if (OWNER.liveRaces) rooms.enter(invitedTo, (text) => session?.hear(text));
  sharing.offerFirst(() => (rooms.token ? { title: t('shareRoom'), query: roomQuery(rooms.token) } : undefined));
}

function countdownOf({ match }: LiveSession): number | undefined {
  const seconds = Math.ceil(-match.clock / 1000);
  return match.round >= 0 && seconds > 0 && seconds <= COUNT_FROM ? seconds : undefined;
}

function pageOf(router: Routing, session: LiveSession | undefined): LivePage {
  const { t } = router.ui;
  const { rooms } = router.services;
  const state = !OWNER.liveRaces ? 'absent' : rooms.state === 'left' ? 'joining' : rooms.state;
  const title = t('liveRace');
  const relay: DockItem = { name: 'relay', icon: 'icon/share', text: t('relayInstead'), act: () => openRelay(router) };
  const retry: DockItem = { name: 'retry', icon: 'icon/replay', text: t('retry'), act: () => rooms.rejoin() };
  const invite: DockItem = { name: 'invite', icon: 'icon/group', text: t('invite'), act: router.share };
  const trouble = state === 'open' || state === 'joining' ? undefined : t(TROUBLE_WORDS[state]);
  const waysOn = state === 'failed' || state === 'full' ? [retry, relay] : [relay];
  if (!session) return trouble ? { title, line: trouble, choices: waysOn } : { title, line: t('roomJoining') };

  const { match, isFlying, isSilent, hasHeardOtherVersion } = session;
  const { round, me, peers } = match;
  const roundLine = t('roundOf', round + 1, ROUNDS);
  const countdown = countdownOf(session);
  if (countdown) return { line: `${roundLine}   ${t('getReady')}`, countdown };
  if (isFlying || (round >= 0 && match.clock >= 0 && !trouble && !isSilent))
    return {
      line: match.flying ? `${roundLine}   ${t(isFlying ? 'birdsLeft' : 'watching', match.flying)}` : roundLine,
    };

  const standings = standingsOf(t, trouble || isSilent ? match.totalsSoFar : match.totals, me);
  if (trouble) return { title, line: trouble, standings, choices: waysOn };
  const silence = hasHeardOtherVersion ? 'otherVersion' : state === 'joining' ? 'roomJoining' : 'roomSilent';
  if (isSilent) return { title, line: t(silence), standings, choices: [invite, relay] };
  if (round >= 0) return { title: roundLine, line: t('getReady'), standings };

  const isOver = standings.length > 0;
  const start: DockItem = {
    name: 'start',
    icon: 'icon/play',
    text: t(isOver ? 'raceAgain' : 'startMatch'),
    tone: 'vermilion',
    act: () => match.start(),
  };
  const choices = match.canStart ? [invite, start] : [{ ...invite, tone: 'jade' } as const];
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
    choices,
  };
}

/** A relay begins with any run that is shared. */
function openRelay(router: Routing): void {
  const { t } = router.ui;
  const race = (): ReturnType<typeof newRace> => newRace('classic', router.services.profile.save);
  showCourse(router, race(), {
    page: () => ({ title: t('relay'), line: t('relayRule'), prompt: t('takeOff'), choices: [] }),
    tap: () => router.fly(race()),
    back: router.title,
  });
}
