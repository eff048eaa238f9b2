// The entry of the page that a person plays on.
import { DEVICES, type DeviceName } from '../devices';
import type { Fault } from '../faults';
import type { SceneName } from '../scenes';
import { Cloud } from './cloud';
import { byId } from './dom';
import { createPanel } from './panel';
import { entranceOf, fetchPackage, type PackageFiles, parseQuery } from './phone';
import { type PageControls, PhoneView } from './phone-view';
import { levelFileOf } from './popups';
import { hasWebGlInWorkers } from './realms';
import { words } from './words';

/** Whether the package is Tap Bird, and not one given with --package. */
const isOwnGame = document.body.dataset.game === 'own';
/** The server writes the game's name into the page's title. */
const gameName = document.title;
const form = byId<HTMLFormElement>('controls');
const chosen = (name: string): string => String(new FormData(form).get(name) ?? '');
const listed = (name: string): string[] =>
  chosen(name)
    .split(/[\s,]+/)
    .filter(Boolean);
let files: PackageFiles = {};
let fromRules: typeof import('./from-rules') | undefined;
/** Why the phones do not have the newest sources. It stays on show until a build succeeds. */
let buildError = '';

const controls: PageControls = {
  storageName: isOwnGame ? 'tap-bird' : `package ${gameName}: simulator`,
  cloud: new Cloud(),
  files: () => files,
  settings: () => ({
    device: DEVICES[chosen('device') as DeviceName],
    language: chosen('language'),
    faults: new FormData(form).getAll('fault') as Fault[],
    missing: listed('missing'),
    failing: listed('failing'),
  }),
  openCard(card, sender): void {
    const friend = sender === first ? second : first;
    const entrance = entranceOf(card);
    activate(friend);
    if (!friend.isOn) {
      byId('phones').append(friend.root);
      friend.launch(entrance);
      return;
    }
    friend.happen({ type: 'hide' });
    friend.happen({ type: 'show', entrance });
  },
  problem(text): void {
    const textContent = [buildError, text].filter(Boolean).join('\n\n');
    Object.assign(byId('problem'), { hidden: !textContent, textContent });
  },
};
const [first, second] = [new PhoneView('A', controls), new PhoneView('B', controls)];
/** The phone that the keys and the event buttons act on. */
let active = first;

function activate(view: PhoneView): void {
  active = view;
  for (const each of [first, second]) each.root.classList.toggle('active', each === view);
}

/** The launch query for "Open at". Rules that cannot be flown leave some scenes with no run to show. */
function queryOf(scene: SceneName): string {
  try {
    return fromRules?.SCENES[scene]() ?? '';
  } catch (error) {
    controls.problem(`${words.sceneFails(words.scenes[scene])} ${(error as Error).message}`);
    return '';
  }
}

/** Applies Tap Bird's own controls, and returns the launch query that they ask for. */
function applyOwnControls(script: Uint8Array): string {
  const isDevelopment = new TextDecoder().decode(script.subarray(0, 80)).includes('development build');
  byId<HTMLFieldSetElement>('development').disabled = !isDevelopment;
  const nicknames = words.friendNames.map(words.madeUp);
  controls.cloud.others = fromRules?.madeUpFriends(Number(chosen('friends')), Date.now(), nicknames) ?? [];
  const scene = isDevelopment ? queryOf(chosen('scene') as SceneName) : '';
  return `${scene}${chosen('hitboxes') && '&hitboxes=1'}`;
}

function relaunch(): void {
  const script = files['game.js'];
  if (!script) return;
  controls.problem('');
  first.launch({ scene: 1001, query: parseQuery(isOwnGame ? applyOwnControls(script) : chosen('query')) });
  if (second.isOn) second.launch();
}

/** Takes the scenes and the friends that the newest build's rules give. */
async function loadRules(): Promise<void> {
  const fresh = `/simulator/from-rules.js?${Date.now()}`;
  fromRules = await import(fresh);
}

async function loadBuild(): Promise<void> {
  try {
    [files] = await Promise.all([fetchPackage(), isOwnGame && loadRules()]);
    relaunch();
  } catch (error) {
    controls.problem(`${words.buildUnloadable} ${error}`);
  }
}

function freshInstall(): void {
  for (const view of [first, second]) view.forget();
  relaunch();
}

async function openLevelFile(input: HTMLInputElement): Promise<void> {
  const file = input.files?.[0];
  if (!file) return;
  const made = levelFileOf((await file.text()).trim())
    ?.trim()
    .slice('f='.length);
  input.value = '';
  controls.problem(made ? '' : words.notALevel(file.name));
  if (made) first.launch({ scene: 1001, query: { screen: 'maker', made } });
}

function listen(): void {
  form.onsubmit = (event): void => event.preventDefault();
  form.onchange = ({ target }): void => {
    (target as HTMLElement).blur();
    if ((target as HTMLElement).id === 'level') void openLevelFile(target as HTMLInputElement);
    else relaunch();
  };
  for (const view of [first, second]) view.root.addEventListener('pointerdown', () => activate(view));
  for (const [type, phase] of [
    ['keydown', 'Down'],
    ['keyup', 'Up'],
  ] as const) {
    addEventListener(type, (event) => {
      if (event.target instanceof HTMLInputElement) return;
      if (!isOwnGame && event.code !== 'Space') {
        active.key(phase, event.code);
        return;
      }
      if (event.code === 'Escape') active.key(phase, event.code);
      // A key for each hand lets one person fly both phones of a live race.
      const view = { Space: active, KeyF: first, KeyJ: second }[event.code];
      if (!view?.isOn || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      view.space(phase, event.repeat);
    });
  }
  document.onvisibilitychange = (): void => {
    for (const view of [first, second]) view.happen({ type: document.hidden ? 'hide' : 'show' });
  };
  new EventSource('/changes').onmessage = async ({ data }): Promise<void> => {
    buildError = JSON.parse(data);
    controls.problem('');
    if (!buildError) await loadBuild();
  };
}

document.documentElement.lang = words.htmlLanguage;
document.title = words.title(gameName);
form.append(...createPanel(isOwnGame, { relaunch, freshInstall, happen: (happening) => active.happen(happening) }));
listen();
byId('phones').append(first.root);
activate(first);
await loadBuild();
byId('fallback').hidden = await hasWebGlInWorkers();
