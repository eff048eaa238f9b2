// The entry of the bare page that tests drive. It shows nothing, and keeps what a person would have seen.

import { parse, stringify } from 'devalue';
import type { Shape } from '../devices';
import type { TimedLaunch } from '../host/lazy-pixels';
import type { Card, CloudUser, Dialog, KeyboardField, Memory, RealmCommands } from '../protocol';
import { Cloud } from './cloud';
import { madeUpFriends } from './made-up-friends';
import { entranceOf, fetchPackage, type PackageFiles, type Phone, startPhone } from './phone';

export interface HostShows {
  memory: Memory;
  dialogs: Dialog[];
  spinner: string | undefined;
  keyboard?: KeyboardField | undefined;
  cards: Card[];
  restarts: number;
}

interface OpenPhone extends Phone {
  readonly seen: HostShows;
  readonly answers: ((yes: boolean) => void)[];
}

let files: Promise<PackageFiles> | undefined;
let cloud = new Cloud();
const phones = new Map<string, OpenPhone>();
const phoneOf = (player: string): OpenPhone => phones.get(player) as OpenPhone;

const bridge = {
  async start(player: string, launch: TimedLaunch): Promise<Shape> {
    phones.get(player)?.close();
    const seen: HostShows = { memory: launch.memory, dialogs: [], spinner: undefined, cards: [], restarts: 0 };
    const answers: OpenPhone['answers'] = [];
    const ignore = (): void => undefined;
    files ??= fetchPackage();
    const phone = await startPhone(player, launch, {
      files: await files,
      cloud,
      holder: {
        dialog: (dialog) =>
          new Promise((answer) => {
            seen.dialogs.push(dialog);
            answers.push(answer);
          }),
        spinner: (spinner) => void Object.assign(seen, { spinner }),
        keyboard: (keyboard) => void Object.assign(seen, { keyboard }),
        remember: (memory) => void Object.assign(seen, { memory }),
        share: (card) => void seen.cards.push(card),
        restart: () => void seen.restarts++,
        play: ignore,
        stop: ignore,
        problem: ignore,
      },
    });
    phones.set(player, { ...phone, seen, answers });
    return phone.shape;
  },

  command: (player: string, name: keyof RealmCommands, args: unknown[]): Promise<unknown> =>
    Reflect.apply(phoneOf(player).realm[name], undefined, args),

  /** As base64, which crosses to Node far faster than bytes. */
  async screenshot(player: string): Promise<string> {
    const reader = new FileReader();
    reader.readAsDataURL(new Blob([(await phoneOf(player).realm.screenshot()) as BlobPart]));
    await new Promise((onload) => Object.assign(reader, { onload }));
    return String(reader.result).split(',')[1] ?? '';
  },

  seen: (player: string): HostShows => phoneOf(player).seen,

  /** Answers the oldest open dialog. */
  answer(player: string, yes: boolean): void {
    phoneOf(player).seen.dialogs.shift();
    phoneOf(player).answers.shift()?.(yes);
  },

  entranceOf,
  madeUpFriends,
  setFriends: (friends: CloudUser[]): void => void Object.assign(cloud, { others: friends }),
  cloudOf: (player: string): CloudUser['KVDataList'] => cloud.read(player, 'mine')[0]?.KVDataList ?? [],

  /** Closes every phone and empties the cloud. */
  reset(): void {
    for (const phone of phones.values()) phone.close();
    phones.clear();
    cloud = new Cloud();
  },
};

export type Bridge = typeof bridge;

/** Values cross as one string, which every browser driver carries whole and fast. Plain JSON has no bytes or undefined. */
async function askBridge(question: string): Promise<string> {
  const [name, args] = parse(question) as [keyof Bridge, unknown[]];
  return stringify(await Reflect.apply(bridge[name], bridge, args));
}
Object.assign(window, { askBridge });
