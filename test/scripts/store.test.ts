import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FEATURES, listing, review, screenshots } from '../../assets/store';
import { removeOldScreenshots } from '../../scripts/store/old-screenshots';
import { folderWith } from '../support/temporary';

const OWNER = { name: '飞雀', ageRating: '8+', rightsHolder: '', filingNumber: '', liveRaces: true, maker: true };
const namesOf = (owner) => screenshots(owner).map(({ name }) => name);

test('every feature that is described has a screenshot of its own, which the review text captions', () => {
  for (const feature of FEATURES) {
    expect(review(OWNER)).toContain(feature.described);
    expect(Object.keys(feature.screenshots)).not.toEqual([]);
  }
  expect(new Set(namesOf(OWNER)).size).toBe(namesOf(OWNER).length);
  for (const { file, caption } of screenshots(OWNER)) expect(review(OWNER)).toContain(`${file}  ${caption}`);
});

test('the listing names features from the table only', () => {
  const named = listing(OWNER)
    .match(/还有 (.*)。$/)[1]
    .split(/[、和]/);
  expect(named).toEqual(FEATURES.flatMap(({ listed }) => listed ?? []));
});

test.each([
  ['liveRaces', 'live', /同飞|房间|实时比赛/],
  ['maker', 'maker', /自制|工坊|固定的机关|名字和路线/],
])('with %s off, no text or screenshot mentions it, and the files are numbered with no gap', (name, shot, words) => {
  const off = { ...OWNER, [name]: false };
  for (const write of [listing, review]) {
    expect(write(OWNER)).toMatch(words);
    expect(write(off)).not.toMatch(words);
  }
  expect(namesOf(OWNER).filter((each) => !namesOf(off).includes(each))).toEqual([shot]);
  expect(screenshots(off).map(({ file }) => Number(file.split('-')[1]))).toEqual(namesOf(off).map((_, at) => at + 1));
});

test("an earlier run's screenshots are removed, and the owner's own files stay", () => {
  const old = ['screenshot-3-autumn.png', ...screenshots(OWNER).map(({ file }) => file)];
  const own = ['notes.txt', 'screenshot-from-my-phone.png'];
  const folder = folderWith(Object.fromEntries([...old, ...own].map((file) => [file, ''])));
  removeOldScreenshots(join(folder, 'not made yet'));
  removeOldScreenshots(folder);
  expect(readdirSync(folder).sort()).toEqual(own);
});
