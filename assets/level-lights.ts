import type { LightName } from '../src/rules/listed-course';

/** The light that each level is flown in, to suit its name. With none, a level has its season's own. */
export const LEVEL_LIGHTS: readonly (LightName | undefined)[] = [
  'dawn', // 初飞
  'noon', // 鼓点
  'lanternNight', // 灯会
  'afternoon', // 步步高
  'highSky', // 乘风
  undefined, // 春游
  'noon', // 鱼跃
  undefined, // 竹浪
  'mist', // 仙鹤
  'sunset', // 鱼浪
  'afternoon', // 连环鼓
  'storm', // 龙门
  'noon', // 风筝
  undefined, // 穿花
  'highSky', // 青云
  'sunset', // 鹤渡
  'lanternNight', // 灯廊
  'fullMoon', // 中秋
  'overcast', // 落雪
  'highSky', // 穿针
  'storm', // 逆风
  undefined, // 两条路
  'fullMoon', // 追月
  'homecoming', // 回家
];
