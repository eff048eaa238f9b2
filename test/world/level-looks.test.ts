import { expect, test } from 'vitest';
import zh from '../../assets/languages/zh';
import { LEVEL_LIGHTS } from '../../assets/level-lights';
import { courseFromText, courseToText } from '../../src/formats/course-text';
import { LEVEL_COUNT, levelCourse } from '../../src/save/levels';
import { lookOfListed, SEASON_LOOKS } from '../../src/world/looks';
import { createGame } from '../support/factory';

const levelNamed = (name) => zh.words.levelNames.split('\n').indexOf(name);
const lookNamed = (name) => lookOfListed(levelCourse(levelNamed(name)));

test('every level has a row among the lights', () => expect(LEVEL_LIGHTS).toHaveLength(LEVEL_COUNT));

test('lanterns and the moon are seen at night, and snow falls where the name says so', () => {
  for (const name of ['灯会', '灯廊', '中秋', '追月']) expect(lookNamed(name).stars).toBeGreaterThan(0.5);
  for (const name of ['中秋', '追月']) expect(lookNamed(name).sunSize).toBeGreaterThan(1);
  expect(lookNamed('落雪').drift).toBe(SEASON_LOOKS.winter.drift);
  expect(lookNamed('鱼跃').drift).toBeUndefined();
});

test("a level's light is not in its link, so a made copy has its season's", () => {
  const copy = courseFromText(courseToText(levelCourse(levelNamed('中秋'))));
  expect(lookOfListed(copy)).toBe(SEASON_LOOKS.autumn);
});

test("a level's light is on its page and in flight", () => {
  const game = createGame();
  game.open('level', levelNamed('中秋'));
  game.step(30);
  expect(game.root.world.light.look).toBe(lookNamed('中秋'));
  game.tap();
  game.step(5);
  expect([game.flight.tick > 0, game.root.world.light.look]).toEqual([true, lookNamed('中秋')]);
});
