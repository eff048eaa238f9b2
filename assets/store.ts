// What "npm run store" writes for WeChat's console. The prose is in Chinese, as the reviewers read it.
import type { Owner } from '../scripts/assets/owner.mjs';

/** Scenes of scripts/simulator/scenes.ts, and what each shows. */
export const SCREENSHOTS = {
  title: '首页，含健康游戏忠告',
  day: '经典模式：点击屏幕，飞过竹门',
  autumn: '四季模式：秋天有风',
  lanterns: '闯关：有终点的关卡',
  result: '结算：得分与奖牌',
  birds: '鸟舍：达成目标，解锁小鸟',
} as const;

/** The introduction that players see. */
export const listing = ({ name }: Owner): string =>
  `${name}：点一点屏幕，带小鸟穿过竹林，从清晨飞到星夜。还有 24 关长卷、四季旅程和每日挑战，也能和好友挑战、同飞。`;

/** For 备案 and the version review. */
export const review = ({ name, ageRating, rightsHolder, filingNumber, liveRaces, maker }: Owner): string =>
  [
    `游戏名称：${name}`,
    rightsHolder && `著作权人：${rightsHolder}`,
    filingNumber && `备案号：${filingNumber}`,
    ageRating && `适龄提示：${ageRating}`,
    '游戏类型：休闲',
    `游戏简介：《${name}》是一款单指操作的竖屏飞行小游戏，以剪纸风格的山水和竹林为背景，没有剧情。`,
    '玩法：点击屏幕，小鸟拍翅上升，不点则下落。飞过竹门得分，碰到竹子或地面则本局结束，随后显示得分和奖牌，可以立即再飞一次。',
    '模式：经典模式的天色从清晨变到夜晚；四季模式依次加入起伏的竹门、滑动的竹门、风和冰凌；每日挑战中，所有玩家当天飞同一条路线；闯关是 24 个有终点的关卡；百鸟赛是与 29 只电脑小鸟比赛。',
    maker &&
      '自制路线：玩家可以用游戏自带的十种机关摆出一条路线，自己飞到终点后分享给好友。不能输入文字，也不能加入图片或声音；机关之间有间距限制，一屏最多四个（沿用内置关卡的布局除外），无法密集排列成文字。',
    '角色与成长：角色都是卡通小鸟，达成飞行目标即可解锁，只改变外观。另有成就和统计。',
    '社交：玩家可以主动分享成绩，好友打开后与这一局的回放同飞。一张卡片最多带六人的成绩，名字只能从游戏自带的两张词表中各选一个字组成。有好友排行和群排行。分享没有奖励，游戏内没有聊天，也不能输入文字。',
    liveRaces && '好友同飞：2 至 10 位好友经卡片邀请，通过微信的房间服务实时比赛，只传送点击的时刻，不匹配陌生人。',
    '付费与广告：没有内购、广告或抽奖。',
    '个人信息：游戏没有自己的服务器，进度保存在本机。玩家同意后，成绩存入微信的托管数据，好友的昵称、头像和成绩只在开放数据域中用于显示排名。拒绝授权不影响游玩。分享的卡片和房间消息带有本机生成的一个随机编号，与微信账号无关。出错时，错误信息写入微信的实时日志。',
    '测试方法：无需账号。在首页点击空白处即开始经典模式，其他模式在首页下方的“今日”“闯关”“一起飞”中，排行在左上角。',
  ]
    .filter(Boolean)
    .join('\n');
