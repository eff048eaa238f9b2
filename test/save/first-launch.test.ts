import { expect, test } from 'vitest';
import { Profile } from '../../src/save/profile';
import { readSave } from '../../src/save/read-save';
import { memoryStorage } from '../support/factory';

test('a newcomer has music, the language of the phone, and has agreed to no ranking', () => {
  const { settings, unsaved } = new Profile(memoryStorage());
  expect([settings, unsaved]).toMatchObject([{ music: true, language: 'auto', rankings: false }, false]);
});

test.each([undefined, null, { version: 1, best: { classic: 3 } }])('%j in storage is not damage', (stored) => {
  expect(readSave(stored).damaged).toBe(false);
});
