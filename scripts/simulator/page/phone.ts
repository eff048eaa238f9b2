import type { Shape } from '../devices';
import { heldFor, readGameConfig } from '../game-config';
import type { Card, Entrance, Launch, PageServices, RealmCommands } from '../protocol';
import { connect, type Remote } from '../rpc';
import type { Cloud } from './cloud';
import { openRealm, withPossibleRealm } from './realms';

const CHAT_SCENE = 1007;
const GROUP_SCENE = 1044;
const MOMENTS_SCENE = 1154;

export type PackageFiles = Record<string, Uint8Array>;

export async function fetchPackage(): Promise<PackageFiles> {
  const paths: string[] = await (await fetch('/files')).json();
  const read = async (path: string): Promise<[string, Uint8Array]> => [
    path,
    new Uint8Array(await (await fetch(`/dist/${path.split('/').map(encodeURIComponent).join('/')}`)).arrayBuffer()),
  ];
  return Object.fromEntries(await Promise.all(paths.map(read)));
}

/** A query string as WeChat delivers it: split, and not decoded. */
export const parseQuery = (query: string): Record<string, string> =>
  Object.fromEntries(
    query
      .split('&')
      .filter(Boolean)
      .map((pair) => [pair.split('=')[0], pair.split('=').slice(1).join('=')]),
  );

/** How a game is opened by a tap on a card. */
export const entranceOf = ({ target, query, hasTicket }: Pick<Card, 'target' | 'query' | 'hasTicket'>): Entrance => ({
  scene: hasTicket ? GROUP_SCENE : target === 'chat' ? CHAT_SCENE : MOMENTS_SCENE,
  query: parseQuery(query),
  shareTicket: hasTicket ? 'simulated-ticket' : undefined,
});

/** What a phone needs from whoever is holding it: a person's page, or a test. */
export type Holder = Omit<PageServices, 'decode' | 'readCloud' | 'writeCloud' | 'askRooms'>;

export const decodeSound = (bytes: Uint8Array | undefined): Promise<AudioBuffer> =>
  new OfflineAudioContext(1, 1, 44_100).decodeAudioData(bytes?.slice().buffer ?? new ArrayBuffer(0));

export interface Phone {
  readonly realm: Remote<RealmCommands>;
  readonly shape: Shape;
  close(): void;
}

/** Launches a package in a new realm. */
export async function startPhone(
  player: string,
  launch: Launch,
  { files, cloud, holder, canvas }: { files: PackageFiles; cloud: Cloud; holder: Holder; canvas?: HTMLCanvasElement },
): Promise<Phone> {
  const { port1, port2 } = new MessageChannel();
  const device = await withPossibleRealm(heldFor(launch.device, readGameConfig(files)));
  const { screen, close } = await openRealm(device.realm, port2, canvas);
  const realm = connect<RealmCommands, PageServices>(port1, {
    ...holder,
    decode: async (path) => void (await decodeSound(files[path])),
    readCloud: (whose) => cloud.read(player, whose),
    writeCloud: (pairs) => cloud.write(player, pairs),
    askRooms: (name, request) => cloud.rooms.ask(player, name, request),
  });
  await realm.launch({ ...launch, device }, files, screen);
  cloud.rooms.listeners.set(player, (msg) => void realm.happen({ type: 'broadcast', msg }));
  return {
    realm,
    shape: device,
    close(): void {
      cloud.rooms.listeners.delete(player);
      close();
    },
  };
}
