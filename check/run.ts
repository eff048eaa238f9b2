import { ask, attempt } from '../src/platform/calls';
import { hostStorage } from '../src/platform/storage';
import type { Check, CheckContext } from './check';
import { CHECKS } from './checks';
import { CARD_KEY } from './checks/data';
import { RoomProbe } from './checks/room';
import { watchErrors } from './errors';
import { FencedGame } from './fenced-game';
import { judge, type Outcome } from './outcome';
import { Panel } from './panel';
import { askInDialog, Person } from './person';
import { type Outcomes, presentReport, rowsOf, TITLE } from './report';
import { within } from './time';

const PROGRESS_KEY = 'phone-check';
const PATIENCE_MS = 30_000;
const LONGEST_DETAIL = 80;
const NOT_THE_GAME = [
  '这不是游戏，请勿上传或提交审核。小鸟会先自己飞一会儿，半分钟后有几个问题。',
  'This is not the game: never upload it or submit it for review. The bird flies by itself first, and in half a minute there are some questions.',
] as const;

async function outcomeOf(check: Check, context: CheckContext): Promise<Outcome> {
  try {
    return await (check.needs === 'person' ? check.run(context) : within(PATIENCE_MS, check.run(context)));
  } catch (error) {
    console.error(error);
    return judge(false, String((error as Error)?.message).slice(0, LONGEST_DETAIL));
  }
}

/** Runs every check in turn, and then shows the report. */
export async function runChecks(loadMs: number): Promise<void> {
  console.warn(`${TITLE}\n${NOT_THE_GAME.join('\n')}`);
  watchErrors();
  const person = new Person();
  const room = new RoomProbe();
  // Tapping the check's card may launch it afresh. It then goes on from where it was.
  const isResumed = CARD_KEY in person.query;
  const outcomes: Outcomes = (isResumed && attempt(() => hostStorage.read(PROGRESS_KEY) as Outcomes)) || {};
  if (!isResumed) await askInDialog({ heading: TITLE, text: NOT_THE_GAME, yes: ['开始', 'Start'] });
  void ask((callbacks) => wx.setKeepScreenOn({ keepScreenOn: true, ...callbacks }));

  const game = new FencedGame(loadMs);
  const context = { game, person, room, panel: new Panel(game.app) };
  const runAll = async (checks: readonly Check[]): Promise<void> => {
    for (const check of checks.filter(({ id }) => !outcomes[id])) {
      person.heading = check.name.join(' ');
      context.panel.show({ heading: TITLE, rows: rowsOf(outcomes) });
      outcomes[check.id] = await outcomeOf(check, context);
      attempt(() => hostStorage.write(PROGRESS_KEY, outcomes));
    }
  };
  await runAll(CHECKS.filter(({ needs }) => needs === 'game'));
  // If the game or the panel fails to start, the checks that need it report that.
  await within(PATIENCE_MS, game.launch()).catch(console.error);
  game.stop();
  await within(PATIENCE_MS, context.panel.open()).catch(console.error);
  person.panel = context.panel;
  await runAll(CHECKS);

  void ask((callbacks) => wx.setKeepScreenOn({ keepScreenOn: false, ...callbacks }));
  await presentReport(outcomes, person);
}
