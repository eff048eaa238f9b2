// Launch queries that open each screen directly. All but the title, the challenge and the relay need a development build.

import { flapsToText } from '../../src/formats/alphabet';
import { challengeQuery, relayQuery } from '../../src/formats/link';
import { runToText } from '../../src/formats/run-text';
import type { Mode } from '../../src/rules/modes';
import { replay } from '../../src/rules/run';
import { flightOf } from '../fairness/sample-run';

const SEED = 2026;

function inFlight(screen: string, mode: Mode, gates: number): string {
  const run = flightOf(mode, SEED, gates + 2);
  const tick = replay(flightOf(mode, SEED, gates)).tick;
  const lastFlap = run.flaps.find((flap) => flap >= tick - 20) ?? tick;
  return `screen=${screen}&run=${runToText(run)}&tick=${lastFlap}`;
}

const afterFlight = (screen: string, gates: number): string =>
  `screen=${screen}&run=${runToText(flightOf('classic', SEED, gates))}`;

const relayOfSix = (): string =>
  relayQuery(
    [4, 9, 2, 12, 6, 7].map((gates, bird) => ({
      ...flightOf('classic', SEED, gates),
      flyer: { id: 1 + 173 * bird, bird },
    })),
  ) ?? '';

export const SCENES = {
  title: () => '',
  dawn: () => inFlight('play', 'classic', 3),
  day: () => inFlight('play', 'classic', 12),
  dusk: () => inFlight('play', 'classic', 21),
  night: () => inFlight('play', 'classic', 33),
  pause: () => inFlight('pause', 'classic', 12),
  result: () => afterFlight('result', 34),
  win: () => `${afterFlight('result', 19)}&rival=${runToText(flightOf('classic', SEED, 17))}`,
  replay: () => afterFlight('replay', 12),
  seasons: () => 'screen=seasons',
  spring: () => inFlight('play', 'seasons', 5),
  summer: () => inFlight('play', 'seasons', 16),
  autumn: () => inFlight('play', 'seasons', 26),
  winter: () => inFlight('play', 'seasons', 37),
  scroll: () => 'screen=scroll',
  level: () => 'screen=level&level=2',
  // Each has the flaps of its file in assets/levels/.
  lanterns: () => 'screen=level&level=17&flaps=AhkjkffhofghhjllhnfiilmgefjhjkcglTT&tick=365',
  ferry: () => 'screen=level&level=16&flaps=AXYZ___AR__kU_DU_T__o_gQU__1T___zn___Xdeec&tick=770',
  finished: () => 'screen=level&level=2&flaps=Aehkv_Qjkjk_-kjjjl_Vkjmn__c_Xlmmk_amplZP',
  daily: () => 'screen=daily',
  challenge: () => challengeQuery(flightOf('classic', SEED, 17)),
  relay: relayOfSix,
  together: () => 'screen=together',
  'daily-result': () => `screen=result&run=${runToText(flightOf('daily', SEED, 14))}`,
  flock: () => 'screen=flock',
  'flock-race': () =>
    `screen=flock-race&seed=${SEED}&flaps=${flapsToText(flightOf('classic', SEED, 6).flaps)}&tick=300`,
  maker: () => 'screen=maker&made=100.1.AAAlkJAugPA8oEBPeSBgkbBwm',
  ranking: () => 'screen=ranking',
  birds: () => 'screen=birds',
  achievements: () => 'screen=achievements',
  statistics: () => 'screen=statistics',
  about: () => 'screen=about',
  settings: () => 'screen=settings',
} satisfies Record<string, () => string>;

export type SceneName = keyof typeof SCENES;
