// How to bring a phone to each kind of share card.
import { flapsToText } from '../../src/formats/alphabet';
import { madeQuery, relayQuery } from '../../src/formats/link';
import { runToText } from '../../src/formats/run-text';
import type { Course } from '../../src/rules/course';
import { ListedCourse } from '../../src/rules/listed-course';
import type { Mode } from '../../src/rules/modes';
import { type Run, replay } from '../../src/rules/run';
import { chooseLanguage, translator } from '../../src/ui/words';
import { readLevels } from '../assets/levels';
import { flightOf } from '../fairness/sample-run';
import { DEVICES } from '../simulator/devices';
import type { Lab } from '../simulator/driver/lab';
import { RESULT_FRAMES, type TestPhone } from '../simulator/driver/test-phone';
import type { Card } from '../simulator/protocol';

const SEED = 2026;
/** The day of the test phones' clock. */
const DAILY_SEED = 20_621;
const DEVICE = { ...DEVICES.small, pixelRatio: 1 };
const SAVE = { version: 1, flyerId: 4797, best: { classic: 27, seasons: 58 }, seals: { 0: 7, 1: 3 } };
const LONGEST_MATCH_TURNS = 400;

const levels = readLevels();
const levelRun = (level: number): Run<ListedCourse> => levels[level - 1] as Run<ListedCourse>;
const sealsUpTo = (count: number, bits: (level: number) => number): Record<number, number> =>
  Object.fromEntries(Array.from({ length: count }, (_, level) => [level, bits(level)]));
const flyerAt = (seat: number): { id: number; bird: number } => ({ id: 1 + 173 * seat, bird: 1 + seat });

/** Plays the built game, and hands back the cards that it makes. */
class Player {
  readonly t = translator(() => chooseLanguage('', this.language));

  constructor(
    private readonly lab: Lab,
    private readonly language: string,
  ) {}

  async open(query: string, save: object = {}, player = 'Player A'): Promise<TestPhone> {
    const { lab, language } = this;
    const entrance = await lab.ask('entranceOf', { target: 'chat', query, hasTicket: false });
    return lab.phone({ player, device: DEVICE, language, entrance, save: { ...SAVE, ...save }, hasConsented: true });
  }

  async result(mode: Mode, gates: number): Promise<Card> {
    const seed = mode === 'daily' ? DAILY_SEED : SEED;
    return menuCard(await this.open(`screen=result&run=${runToText(flightOf(mode, seed, gates))}`));
  }

  async answer(query: string | undefined, run: Run<Course>): Promise<Card> {
    const phone = await this.open(query ?? '');
    const script = Object.fromEntries(run.flaps.map((tick) => [tick, phone.tapAt()]));
    await phone.step(replay(run).tick + RESULT_FRAMES, { script });
    return menuCard(phone);
  }

  challenge(mode: Mode, theirs: number[], mine: number): Promise<Card> {
    const relay = theirs.map((gates, seat) => ({ ...flightOf(mode, SEED, gates), flyer: flyerAt(seat) }));
    return this.answer(relayQuery(relay), flightOf(mode, SEED, mine));
  }

  level(level: number, seals: Record<number, number>): Promise<TestPhone> {
    return this.open(`screen=level&level=${level}&flaps=${flapsToText(levelRun(level).flaps)}`, { seals });
  }

  async milestone(level: number, seals: Record<number, number>): Promise<Card> {
    const phone = await this.level(level, seals);
    await phone.step(2 * RESULT_FRAMES);
    await phone.tap();
    await phone.step(5);
    return menuCard(phone);
  }

  async pressed(screen: string, name: string): Promise<Card> {
    const phone = await this.open(`screen=${screen}`);
    await phone.press(name);
    return lastCard(phone);
  }

  /** A room's card when it opens, and after a match of three. */
  async room(): Promise<Card[]> {
    const host = await this.open('screen=live');
    await host.step(30);
    const invitation = await menuCard(host);
    const phones = [host];
    for (const flyerId of [777, 1201]) phones.push(await this.open(invitation.query, { flyerId }, `Guest ${flyerId}`));
    for (let turn = 0; turn < 6; turn++) for (const phone of phones) await phone.step(15);
    const lobby = await menuCard(host);
    await host.press('icon/play');
    for (let turn = 0; turn < LONGEST_MATCH_TURNS; turn++) {
      for (const [seat, phone] of phones.entries()) {
        if (seat < 2 && turn % (2 + seat) === 0 && turn % 40 < 36) await phone.tap();
        await phone.step(18);
      }
      const card = turn % 10 === 9 ? await menuCard(host) : lobby;
      if (card.title !== lobby.title) return [invitation, lobby, card];
    }
    throw new Error('The live match did not settle.');
  }
}

async function lastCard(phone: TestPhone): Promise<Card> {
  const card = (await phone.host()).cards.at(-1);
  if (!card) throw new Error(`No card was sent from the screen that says: ${await phone.text()}`);
  return card;
}

async function menuCard(phone: TestPhone): Promise<Card> {
  await phone.happen({ type: 'menuShare', target: 'chat' });
  return lastCard(phone);
}

/** A level's pieces in another place, which makes it a player's own course with a flight that finishes it. */
function madeRun(level: number): Run<ListedCourse> {
  const run = levelRun(level);
  return { ...run, course: new ListedCourse('autumn', run.course.pieces) };
}

const SCENES: Record<string, (player: Player) => Promise<Card | Card[]>> = {
  classic: (player) => player.result('classic', 7),
  night: (player) => player.result('classic', 34),
  seasons: (player) => player.result('seasons', 26),
  daily: (player) => player.result('daily', 14),
  win: (player) => player.challenge('classic', [3], 6),
  loss: (player) => player.challenge('seasons', [12], 2),
  draw: (player) => player.challenge('classic', [2], 2),
  five: (player) => player.challenge('classic', [9, 4, 12, 6], 2),
  level: async (player) => menuCard(await player.level(12, { 11: 7 })),
  lanterns: async (player) => menuCard(await player.level(3, {})),
  'level with a friend': (player) => player.answer(relayQuery([{ ...levelRun(2), flyer: flyerAt(0) }]), levelRun(2)),
  season: (player) =>
    player.milestone(
      6,
      sealsUpTo(5, (level) => (level % 2 ? 3 : 7)),
    ),
  home: (player) =>
    player.milestone(
      24,
      sealsUpTo(23, (level) => (level % 3 ? 3 : 7)),
    ),
  gold: (player) =>
    player.milestone(
      1,
      sealsUpTo(24, (level) => (level === 0 ? 6 : 7)),
    ),
  made: async (player) => menuCard(await player.open(`screen=maker&made=${madeQuery(madeRun(6)).slice(2)}`)),
  'passed on': (player) =>
    player.answer(madeQuery(madeRun(3)), { ...madeRun(3), flaps: madeRun(3).flaps.slice(0, 12) }),
  flock: async (player) =>
    menuCard(
      await player.open(`screen=flock-race&seed=${SEED}&flaps=${flapsToText(flightOf('classic', SEED, 7).flaps)}`),
    ),
  progress: (player) => player.pressed('progress', player.t('sendToSelf')),
  group: (player) => player.pressed('ranking', 'icon/group'),
  room: (player) => player.room(),
};

/** One of each kind of card, in a language. */
export async function collectCards(lab: Lab, language: string): Promise<Card[]> {
  const player = new Player(lab, language);
  const cards: Card[] = [];
  for (const [name, scene] of Object.entries(SCENES)) {
    cards.push(...[await scene(player)].flat());
    console.log(`${name} (${language})`);
  }
  return cards;
}
