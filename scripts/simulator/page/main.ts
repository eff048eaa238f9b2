// The entry of the page that a person plays on.
import { DEVICES, type DeviceName } from '../devices';
import { FAULTS, type Fault } from '../faults';
import { type Happening, PLAIN_HAPPENINGS, type PlainHappening } from '../protocol';
import type { SceneName } from '../scenes';
import { Cloud } from './cloud';
import { button, byId, element } from './dom';
import { entranceOf, fetchPackage, type PackageFiles, parseQuery } from './phone';
import { type PageControls, PhoneView } from './phone-view';
import { levelFileOf } from './popups';
import { hasWebGlInWorkers } from './realms';

const DAY_MS = 86_400_000;

/** Whether the package is Tap Bird, and not one given with --package. */
const isOwnGame = document.body.dataset.game === 'own';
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
  storageName: isOwnGame ? 'tap-bird' : `package ${document.title}`,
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
const [first, second] = [new PhoneView('Player A', controls), new PhoneView('Player B', controls)];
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
    controls.problem(`"${scene}" cannot be opened under these rules. ${(error as Error).message}`);
    return '';
  }
}

/** Applies Tap Bird's own controls, and returns the launch query that they ask for. */
function applyOwnControls(script: Uint8Array): string {
  const isDevelopment = new TextDecoder().decode(script.subarray(0, 80)).includes('development build');
  byId<HTMLFieldSetElement>('development').disabled = !isDevelopment;
  controls.cloud.others = fromRules?.madeUpFriends(Number(chosen('friends')), Date.now()) ?? [];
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
  const names = Object.keys(fromRules?.SCENES ?? {});
  const menu = byId<HTMLSelectElement>('scene');
  if (menu.length === 0) menu.append(...names.map((value) => element('option', { value }, value)));
}

async function loadBuild(): Promise<void> {
  try {
    [files] = await Promise.all([fetchPackage(), isOwnGame && loadRules()]);
    relaunch();
  } catch (error) {
    controls.problem(`The build cannot be loaded. ${error}`);
  }
}

function fillControls(): void {
  byId<HTMLInputElement>('query').value = location.search.slice(1);
  for (const control of document.querySelectorAll(`[data-for=${isOwnGame ? 'other' : 'own'}]`)) control.remove();
  byId('device').append(
    ...Object.entries(DEVICES).map(([value, { name, width, height }]) =>
      element('option', { value }, `${name}, ${width} × ${height}`),
    ),
  );
  byId<HTMLSelectElement>('language').value = /^zh\b/i.test(navigator.language) ? 'zh_CN' : 'en';
  byId('faults').append(
    ...Object.entries(FAULTS).map(([value, text]) =>
      element('label', {}, element('input', { type: 'checkbox', name: 'fault', value }), text),
    ),
  );
  const events: [string, Happening][] = [
    ['Show', { type: 'show' }],
    ...Object.entries(PLAIN_HAPPENINGS).map(([type, text]): [string, Happening] => [
      text,
      { type: type as PlainHappening },
    ]),
    ['Stall 2 s', { type: 'stall', ms: 2000 }],
    ['Clock back a day', { type: 'setDate', byMs: -DAY_MS }],
    ['Clock on a day', { type: 'setDate', byMs: DAY_MS }],
    ['Unfold', { type: 'resize', shape: DEVICES.foldable }],
    ['Fold', { type: 'resize', shape: DEVICES.tall }],
  ];
  byId('events').append(...events.map(([text, happening]) => button(text, () => active.happen(happening))));
  const wipe = (): void => {
    for (const view of [first, second]) view.forget();
    relaunch();
  };
  byId('actions').append(button('Relaunch', relaunch), button('Fresh install', wipe));
}

async function openLevelFile(input: HTMLInputElement): Promise<void> {
  const file = input.files?.[0];
  if (!file) return;
  const made = levelFileOf((await file.text()).trim())
    ?.trim()
    .slice('f='.length);
  input.value = '';
  controls.problem(made ? '' : `${file.name} is not a level. Choose a file from assets/levels/.`);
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

fillControls();
listen();
byId('phones').append(first.root);
activate(first);
await loadBuild();
byId('fallback').hidden = await hasWebGlInWorkers();
