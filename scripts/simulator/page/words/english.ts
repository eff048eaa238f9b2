import { DEVICES, type DeviceName } from '../../devices';
import { FAULTS, type Fault } from '../../faults';
import { type Card, PLAIN_HAPPENINGS, type Prompt } from '../../protocol';
import type { SceneName } from '../../scenes';

const deviceNames = Object.fromEntries(Object.entries(DEVICES).map(([device, { name }]) => [device, name]));

/** Every word of the page. Another language has the type `Words`, so a word that it lacks is a compile error. */
export const ENGLISH = {
  htmlLanguage: 'en',
  /** As `wx` reports it. */
  phoneLanguage: 'en',
  title: (game: string): string => `${game}: simulator`,
  introduction: 'This is your game, running in a simulated WeChat.',
  otherIntroduction: 'This is the built package in a simulated WeChat. The PC window also gets the mouse and the keys.',
  noWorkers:
    'This browser has no WebGL in workers, so the game runs in a window. It plays the same, but it can see globals that a phone lacks.',

  playHeading: 'Try it',
  playSteps: [
    'Click the phone’s screen, or press the space bar, to flap.',
    'To challenge a friend, choose Share after a flight, then open the card on the other phone.',
    'With two phones, F flaps Player A and J flaps Player B.',
  ] as readonly [string, string, string],
  publishHeading: 'Publish it',
  publishAdvice: 'To play on a real phone and release the game, follow this guide in the project’s folder:',
  guide: 'docs/release.md',

  phoneHeading: 'The phone',
  device: 'Device',
  language: 'Language',
  languages: { zh_CN: 'Chinese', en: 'English' },
  launchQuery: 'Launch query',
  friendCount: 'Made-up friends',
  relaunch: 'Relaunch',
  freshInstall: 'Erase progress and relaunch',

  developerHeading: 'For developers',
  developmentOnly: 'Development builds only',
  openAt: 'Open at',
  showHitboxes: 'Show hitboxes',
  editLevel: 'Edit a level',
  chooseFile: 'Choose a file…',
  eventsHeading: 'Events',
  eventsHint: 'Each button acts on the phone whose name is red.',
  faultsHeading: 'Faults',
  faultsHint: 'Tick a fault to relaunch the game on a phone that has it.',
  missingCalls: 'Missing calls',
  failingCalls: 'Failing calls',

  sceneFails: (scene: string): string => `"${scene}" cannot be opened under these rules.`,
  buildUnloadable: 'The build cannot be loaded.',
  notALevel: (file: string): string => `${file} is not a level. Choose a file from assets/levels/.`,

  players: { A: 'Player A', B: 'Player B' },
  madeUp: (name: string): string => `(made up) ${name}`,
  /** Short, long, right-to-left and emoji names, which the ranking must all fit. */
  friendNames: [
    '小满',
    '白露',
    'Willow',
    '惊蛰',
    '🐦🌈👨‍👩‍👧',
    'طائر صغير',
    '一个非常非常长的名字，长得放不下',
    '青禾',
    'Reed',
    '阿竹',
  ],

  menu: 'WeChat’s menu',
  shareTo: {
    chat: 'Send to a friend',
    moments: 'Share to Moments',
    favourites: 'Add to favourites',
    link: 'Copy link',
  } satisfies Record<Card['target'], string>,
  cancel: 'Cancel',
  allow: 'Allow',
  refuse: 'Refuse',
  prompts: {
    privacy: 'Do you agree to this game’s privacy guide?',
    friends: 'This game asks to use your WeChat friends’ data.',
    settings: 'Settings: WeChat friends’ data',
    notices: 'This game asks to send you WeChat’s notices.',
  } satisfies Record<Prompt, string>,
  cardPicture: 'The card’s picture',
  noQuery: 'no query',
  saveAsLevel: 'Save as a level',
  openOnOtherPhone: 'Open on the other phone',
  keyboard: 'WeChat’s keyboard',
  closeKeyboard: 'close',
  /** By `showKeyboard`'s `confirmType`. */
  confirmKeys: { done: 'done', next: 'next', search: 'search', go: 'go', send: 'send' },

  devices: deviceNames as Record<DeviceName, string>,
  faults: FAULTS as Record<Fault, string>,
  events: {
    show: 'Show',
    ...(PLAIN_HAPPENINGS as Record<keyof typeof PLAIN_HAPPENINGS, string>),
    stall: 'Stall 2 s',
    dayBack: 'Clock back a day',
    dayOn: 'Clock on a day',
    unfold: 'Unfold',
    fold: 'Fold',
  },
  scenes: {
    title: 'Title',
    dawn: 'Classic: dawn',
    day: 'Classic: day',
    dusk: 'Classic: dusk',
    night: 'Classic: night',
    pause: 'Pause',
    result: 'Result',
    win: 'Result: a challenge won',
    replay: 'Replay',
    seasons: 'Seasons',
    spring: 'Seasons: spring',
    summer: 'Seasons: summer',
    autumn: 'Seasons: autumn',
    winter: 'Seasons: winter',
    scroll: 'Levels: the map',
    level: 'Levels: a level’s page',
    lanterns: 'Levels: lanterns',
    ferry: 'Levels: riding a crane',
    finished: 'Levels: finished',
    daily: 'Daily course',
    challenge: 'A friend’s challenge',
    relay: 'A challenge of six',
    together: 'Together',
    'daily-result': 'Daily course: result',
    flock: 'Flock',
    'flock-race': 'Flock: in flight',
    maker: 'Maker',
    ranking: 'Ranking',
    birds: 'Birds',
    achievements: 'Achievements',
    statistics: 'Statistics',
    about: 'About',
    settings: 'Settings',
  } satisfies Record<SceneName, string>,
};

export type Words = typeof ENGLISH;
