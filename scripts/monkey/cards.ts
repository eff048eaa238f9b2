import { challengeQuery, GROUP_QUERY, progressQuery, relayQuery, roomQuery } from '../../src/formats/link';
import { earningsOf } from '../../src/save/earnings';
import { newSave } from '../../src/save/save';
import { readLevels } from '../assets/levels';
import { flightOf } from '../fairness/sample-run';

/** A card of every kind. */
export function sampleCards(): string[] {
  const levels = readLevels();
  const signed = <T>(runs: T[]): (T & { flyer: { id: number; bird: number } })[] =>
    runs.map((run, id) => ({ ...run, flyer: { id, bird: id } }));
  return [
    challengeQuery(flightOf('classic', 5, 3)),
    relayQuery(signed([4, 1, 2].map((gates) => flightOf('seasons', 5, gates)))) as string,
    relayQuery(signed(levels.slice(-1))) as string,
    progressQuery(earningsOf({ ...newSave(), seals: { 0: 7, 1: 7, 2: 7 } }, levels.length)),
    roomQuery('no such room'),
    GROUP_QUERY,
  ];
}
