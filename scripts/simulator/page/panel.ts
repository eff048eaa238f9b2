// The controls beside the phones. main.ts reads their values by name.
import { DEVICES, type DeviceName } from '../devices';
import { type Happening, PLAIN_HAPPENINGS, type PlainHappening } from '../protocol';
import { button, element } from './dom';
import { words } from './words';

const DAY_MS = 86_400_000;
const FRIEND_COUNTS = ['12', '500', '0'];

const plainEvents = Object.fromEntries(Object.keys(PLAIN_HAPPENINGS).map((type) => [type, { type }]));
const EVENTS: Record<keyof typeof words.events, Happening> = {
  show: { type: 'show' },
  ...(plainEvents as Record<PlainHappening, Happening>),
  stall: { type: 'stall', ms: 2000 },
  dayBack: { type: 'setDate', byMs: -DAY_MS },
  dayOn: { type: 'setDate', byMs: DAY_MS },
  unfold: { type: 'resize', shape: DEVICES.foldable },
  fold: { type: 'resize', shape: DEVICES.tall },
};

export interface PanelActions {
  relaunch(): void;
  freshInstall(): void;
  happen(happening: Happening): void;
}

const heading = (text: string): HTMLElement => element('h2', {}, text);
const hint = (text: string): HTMLElement => element('p', { className: 'hint' }, text);
const buttons = (...all: HTMLElement[]): HTMLElement => element('div', { className: 'buttons' }, ...all);
const row = (text: string, control: HTMLElement): HTMLElement => element('label', { className: 'row' }, text, control);
const checkbox = (text: string, name: string, value = 'on'): HTMLElement =>
  element('label', {}, element('input', { type: 'checkbox', name, value }), text);
const textField = (name: string, placeholder: string, value = ''): HTMLElement =>
  element('input', { id: name, name, placeholder, value });

function menu(name: string, choices: [value: string, text: string][], chosen?: string): HTMLElement {
  const options = choices.map(([value, text]) => element('option', { value, selected: value === chosen }, text));
  return element('select', { id: name, name }, ...options);
}

function advice(): HTMLElement[] {
  return [
    heading(words.playHeading),
    element('ol', {}, ...words.playSteps.map((step) => element('li', {}, step))),
    heading(words.publishHeading),
    element('p', {}, words.publishAdvice, element('code', { className: 'guide' }, words.guide)),
  ];
}

function phoneControls(isOwnGame: boolean, actions: PanelActions): HTMLElement[] {
  const devices = Object.entries(DEVICES).map(([device, { width, height }]): [string, string] => [
    device,
    `${words.devices[device as DeviceName]} · ${width}×${height}`,
  ]);
  const friendCounts = FRIEND_COUNTS.map((count): [string, string] => [count, count]);
  return [
    heading(words.phoneHeading),
    row(words.device, menu('device', devices)),
    row(words.language, menu('language', Object.entries(words.languages), words.phoneLanguage)),
    isOwnGame
      ? row(words.friendCount, menu('friends', friendCounts))
      : row(words.launchQuery, textField('query', 'level=2', location.search.slice(1))),
    buttons(button(words.relaunch, actions.relaunch), button(words.freshInstall, actions.freshInstall)),
  ];
}

function developmentControls(): HTMLElement {
  // The browser's own file button would be in the language of its menus, which can differ from the page's.
  const levelFile = element('input', { id: 'level', type: 'file', accept: '.txt', hidden: true });
  const chooseLevel = button(words.chooseFile, () => levelFile.click());
  return element(
    'fieldset',
    { id: 'development', title: words.developmentOnly },
    row(words.openAt, menu('scene', Object.entries(words.scenes))),
    row(words.editLevel, chooseLevel),
    levelFile,
    checkbox(words.showHitboxes, 'hitboxes'),
  );
}

function troubleControls(actions: PanelActions): HTMLElement[] {
  const events = Object.entries(EVENTS).map(([name, happening]) =>
    button(words.events[name as keyof typeof EVENTS], () => actions.happen(happening)),
  );
  return [
    element('details', {}, element('summary', {}, words.eventsHeading), hint(words.eventsHint), buttons(...events)),
    element(
      'details',
      {},
      element('summary', {}, words.faultsHeading),
      hint(words.faultsHint),
      ...Object.entries(words.faults).map(([fault, text]) => checkbox(text, 'fault', fault)),
      row(words.missingCalls, textField('missing', 'vibrateShort')),
      row(words.failingCalls, textField('failing', 'showModal')),
    ),
  ];
}

/** Everything below the panel's title. A package given with --package gets none of Tap Bird's own controls. */
export const createPanel = (isOwnGame: boolean, actions: PanelActions): HTMLElement[] => [
  hint(isOwnGame ? words.introduction : words.otherIntroduction),
  element('pre', { id: 'problem', role: 'alert', hidden: true }),
  element('p', { id: 'fallback', role: 'note', hidden: true }, words.noWorkers),
  ...(isOwnGame ? advice() : []),
  ...phoneControls(isOwnGame, actions),
  heading(words.developerHeading),
  ...(isOwnGame ? [developmentControls()] : []),
  ...troubleControls(actions),
];
