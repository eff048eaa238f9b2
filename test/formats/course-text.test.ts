import { expect, test } from 'vitest';
import { courseFromText } from '../../src/formats/course-text';
import { currentRules } from '../../src/rules/versions';

test.each([
  ['later rules', `${currentRules().version + 1}.AAAkm`],
  ['an unknown place', '1._AAkm'],
  ['an unknown piece', '1.A_Akm'],
])('a course with %s needs a newer version', (_, text) => {
  expect(courseFromText(text)).toBe('newer');
});

test.each(['', '0.AAAkm', '1.AAAk', ' 1.AAAkm', '1.AAAkm!'])('"%s" is damaged, and asks for no update', (text) => {
  expect(courseFromText(text)).toBe('damaged');
});

test('a made course has no hearts in its gates, and a level may', () => {
  expect([courseFromText('1.AAAkm'), courseFromText('1.AAAkm', true)].map((course) => course.hasPerfects)).toEqual([
    false,
    true,
  ]);
});
