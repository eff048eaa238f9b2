import sharp from 'sharp';
import { expect, test } from 'vitest';
import { screenshots } from '../../assets/store';
import { readOwner } from '../../scripts/assets/owner.mjs';
import { pictureOf } from '../../scripts/screenshots/shoot';
import { stage } from '../../scripts/store/stagings';
import { Colour } from '../../src/ui/colours';
import { DEVELOPMENT_PACKAGE } from '../support/build-packages';
import { countColour, difference, namesOn, useLab } from '../support/lab';

const lab = useLab(DEVELOPMENT_PACKAGE);
/** Where a marked build has its red tag, in a screenshot's pixels. */
const DEVELOPMENT_TAG = { left: 289, top: 42, width: 172, height: 36 };

/** Words or sprites that each screenshot must have, to show what its caption says. */
const SHOWS = {
  title: ['健康游戏忠告'],
  classic: ['icon/pause', '33'],
  result: ['再来一局', '新纪录'],
  map: ['印章', '第 9 关'],
  level: ['icon/pause', '仙鹤'],
  seasons: ['icon/pause', 'icicle'],
  daily: ['每日挑战', '连续 8 天'],
  flock: ['icon/pause', '还剩'],
  challenge: ['已有 6 人挑战'],
  ghosts: ['icon/pause', 'menu/headband', '晴泉'],
  live: ['好友同飞', '晴泉', '金月', '远风'],
  maker: ['完整试飞', '机关'],
  ranking: ['群排行', '立夏', '小满', '谷雨'],
  name: ['好友会看到这个名字和颜色'],
  birds: ['鸟舍', '成就', '统计'],
};

test("each of the store's screenshots shows its feature and no development mark, and no two are alike", async () => {
  const thumbnails = new Map();
  for (const { name } of screenshots(readOwner())) {
    const phone = await stage(lab(), name);
    const seen = [...(await namesOn(phone)), ...(await phone.report()).sharedText].join('\n');
    for (const wanted of SHOWS[name]) expect.soft(seen, name).toContain(wanted);
    expect.soft(seen, name).not.toMatch(/made up|Player|Guest/);
    const picture = await pictureOf(phone, name);
    const tagPlace = await sharp(picture).extract(DEVELOPMENT_TAG).toBuffer();
    expect.soft(await countColour(tagPlace, Colour.vermilion), `a development tag on ${name}`).toBeLessThan(1000);
    const thumbnail = await sharp(picture).resize(150).toBuffer();
    for (const [other, earlier] of thumbnails)
      expect.soft(await difference(thumbnail, earlier), `${name} and ${other}`).toBeGreaterThan(0.15);
    thumbnails.set(name, thumbnail);
  }
});
