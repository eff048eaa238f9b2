import { defineConfig } from 'vitest/config';

/** macOS leaves a "._" twin of each file on some disks and in archives. */
const LITTER = '**/._*';
/** Headless tests that replace a module, and so cannot share their modules with the rest. */
const MOCKED = 'test/**/*.mocked.test.ts';
/** Headless too, but left out of `npm test` to keep it quick: the tools' slow tests, and the longest sweeps. */
const SLOW_HEADLESS = [
  'test/scripts/{fairness,install,watch,owner.mocked,owners-font.mocked}.test.ts',
  'test/**/{ten-players,layout,next-piece}.test.ts',
];
const HEADLESS = {
  globalSetup: 'test/support/build-assets.ts',
  setupFiles: 'test/support/headless.ts',
  testTimeout: 60_000,
  // Pixi is hundreds of files, which load far quicker as one.
  deps: { optimizer: { ssr: { enabled: true, include: ['pixi.js', 'pixi.js/unsafe-eval'] } } },
};
const ON_A_PACKAGE = {
  globalSetup: 'test/support/build-packages.ts',
  exclude: [LITTER],
  testTimeout: 240_000,
  hookTimeout: 600_000,
};

// Tests read the commands' messages, whatever the language of the machine.
process.env.TAP_BIRD_LANGUAGE = 'en';

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          name: 'headless',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{browser,engines,release}/**', MOCKED, ...SLOW_HEADLESS, LITTER],
          // Loading the game afresh for each file would take a third of the time.
          isolate: false,
          ...HEADLESS,
        },
      },
      { test: { name: 'mocked', include: [MOCKED], exclude: [...SLOW_HEADLESS, LITTER], ...HEADLESS } },
      { test: { name: 'slow', include: SLOW_HEADLESS, exclude: [LITTER], ...HEADLESS, testTimeout: 240_000 } },
      {
        test: {
          name: 'browser',
          include: ['test/browser/*.test.ts'],
          // As for the headless tests.
          isolate: false,
          ...ON_A_PACKAGE,
        },
      },
      {
        test: {
          name: 'engines',
          include: ['test/engines/*.test.ts'],
          ...ON_A_PACKAGE,
        },
      },
      {
        test: {
          name: 'release',
          include: ['test/release/*.test.ts'],
          ...ON_A_PACKAGE,
        },
      },
    ],
  },
});
