import { expect, test } from 'vitest';
import { callOf } from '../../src/audio/feedback';
import { BIRDS } from '../../src/save/unlocks';
import { createGame } from '../support/factory';

const MOMENTS = ['record', 'medal', 'bird', 'win', 'pass'];

test('each moment has a sound of its own, and the great ones buzz, as far as the settings allow', () => {
  const { root, sounds, buzzes } = createGame();
  const { feedback, profile } = root.services;
  for (const moment of MOMENTS) feedback.celebrate(moment);
  profile.change({ sound: false, vibration: false });
  for (const moment of MOMENTS) feedback.celebrate(moment);
  expect([sounds, buzzes]).toEqual([MOMENTS, ['light', 'light', 'light']]);
});

test('no two of these birds share a voice, and a new one has the plain call', () => {
  expect(new Set(BIRDS.slice(0, 6).map(({ name }) => callOf(name))).size).toBe(6);
  expect(callOf('dodo')).toBe('call');
});

test('a bird sings when it is chosen, and not for any other setting', () => {
  const { root, sounds } = createGame();
  root.services.profile.change({ bird: 'owl' });
  root.services.profile.change({ music: false });
  expect(sounds).toEqual(['owlCall']);
});
