// What "npm run store" writes for WeChat's console. The prose is in Chinese, as the reviewers read it.
import type { Owner } from '../scripts/assets/owner.mjs';

interface Feature {
  /** The switch in owner.json that turns the feature off. */
  readonly needs?: 'liveRaces' | 'maker';
  /** Its words in the listing, if the listing names it. */
  readonly listed?: string;
  /** Its paragraph in the review text. */
  readonly described: string;
  /** Captions, by the name under which scripts/store/stagings.ts sets each screenshot up. */
  readonly screenshots: Readonly<Record<string, string>>;
}

/** WeChat requires the screenshots to show what the description describes, so both are made from this table. */
export const FEATURES = [
  {
    described:
      '首页：显示健康游戏忠告。点击空白处即开始经典模式，下方是“今日”“闯关”“一起飞”，左上角是设置、鸟舍和排行。',
    screenshots: { title: '首页，含健康游戏忠告' },
  },
  {
    described:
      '经典模式：点击屏幕，小鸟拍翅上升，不点则下落。飞过竹门得分，天色从清晨变到夜晚。碰到竹子或地面则本局结束，显示得分和奖牌，可以立即再飞一局。',
    screenshots: { classic: '经典模式：飞过竹门，从清晨飞到星夜', result: '结算：得分与奖牌' },
  },
  {
    listed: '24 关山水长卷',
    described:
      '闯关：一幅长卷上有 24 个带终点的关卡，途中有灯笼、风筝、仙鹤等机关。每关可得三枚印章，印章用于解锁后面的关卡。',
    screenshots: { map: '闯关：长卷上的关卡与印章', level: '闯关：骑着仙鹤飞向终点' },
  },
  {
    listed: '四季旅程',
    described: '四季模式（在“今日”中）：依次飞过春夏秋冬，先后出现起伏的竹门、滑动的竹门、风和冰凌。',
    screenshots: { seasons: '四季模式：冬天的冰凌' },
  },
  {
    listed: '每日挑战',
    described: '每日挑战（在“今日”中）：所有玩家当天飞同一条路线，并记录连续挑战的天数。',
    screenshots: { daily: '每日挑战：今天的路线与连续天数' },
  },
  {
    listed: '百鸟赛',
    described: '百鸟赛（在“一起飞”中）：与 29 只电脑小鸟比赛，坚持到最后的获胜。',
    screenshots: { flock: '百鸟赛：与电脑小鸟比赛' },
  },
  {
    listed: '好友挑战',
    described:
      '好友挑战：玩家可以主动分享成绩卡片。好友打开后飞同一条路线，分享者那一局的回放以影子的形式出现在身边。一张卡片最多带六人的成绩。分享没有奖励。',
    screenshots: { challenge: '好友挑战：打开带有六人成绩的卡片', ghosts: '好友挑战：与好友的影子比赛' },
  },
  {
    needs: 'liveRaces',
    listed: '实时同飞',
    described:
      '好友同飞（在“一起飞”中）：2 至 10 位好友经卡片邀请进入房间，通过微信的房间服务实时比赛三局，不匹配陌生人。',
    screenshots: { live: '好友同飞：好友在房间里等待开赛' },
  },
  {
    needs: 'maker',
    listed: '自制路线',
    described: '自制路线：在“一起飞”的“工坊”中，用游戏自带的十种机关摆出一条路线，自己飞到终点后才能分享给好友。',
    screenshots: { maker: '工坊：用固定的十种机关摆路线' },
  },
  {
    listed: '好友排行',
    described: '排行：经典、四季和每日挑战各有好友排行和群排行。',
    screenshots: { ranking: '好友排行（图中好友均为虚构的示例）' },
  },
  {
    described:
      '名字（在“一起飞”中）：卡片上显示的名字由两个字组成，各从游戏自带的 12 个字中选择，另可从 6 种颜色中选一种。',
    screenshots: { name: '名字：只能从固定的字中选择' },
  },
  {
    described: '鸟舍：角色都是卡通小鸟，达成飞行目标即可解锁，只改变外观。另有成就和统计。',
    screenshots: { birds: '鸟舍：达成目标，解锁小鸟' },
  },
] as const satisfies readonly Feature[];

type KeysOfEach<Union> = Union extends unknown ? keyof Union : never;
export type ScreenshotName = KeysOfEach<(typeof FEATURES)[number]['screenshots']>;

const featuresOf = (owner: Owner): Feature[] => FEATURES.filter(({ needs }: Feature) => !needs || owner[needs]);

/** The screenshots of the features that this owner's game has, in order. */
export const screenshots = (owner: Owner): { name: ScreenshotName; caption: string; file: string }[] =>
  featuresOf(owner)
    .flatMap((feature) => Object.entries(feature.screenshots))
    .map(([name, caption], index) => ({
      name: name as ScreenshotName,
      caption,
      file: `screenshot-${String(index + 1).padStart(2, '0')}-${name}.png`,
    }));

/** The introduction that players see. */
export function listing(owner: Owner): string {
  const listed = featuresOf(owner).flatMap((feature) => feature.listed ?? []);
  return `${owner.name}：点一点屏幕，带小鸟穿过竹林，从清晨飞到星夜。还有 ${listed.slice(0, -1).join('、')}和${listed.at(-1)}。`;
}

const userContent = ({ maker }: Owner): string =>
  [
    '用户生成内容：玩家不能输入文字，不能上传图片或声音，游戏内也没有聊天。',
    maker ? '玩家能创作的只有名字和路线。' : '玩家能创作的只有名字。',
    '名字由固定的字组成，共 144 种。',
    maker
      ? '路线由固定的机关组成，机关之间有间距限制，一屏最多四个（沿用内置关卡的布局除外），不足以排成文字。路线只经玩家主动分享的卡片传给好友，没有公开的列表。'
      : '',
  ].join('');

const personalData = ({ liveRaces }: Owner): string =>
  [
    '个人信息：游戏没有自己的服务器，进度保存在本机。',
    '玩家同意后，成绩存入微信的托管数据，好友的昵称、头像和成绩只在开放数据域中用于显示排名。拒绝授权不影响游玩。',
    '分享的卡片带有这一局的点击时刻、所选的小鸟，以及本机生成的一个随机编号，该编号与微信账号无关。',
    liveRaces ? '好友同飞时，这些数据和比赛进度经微信的房间服务发给同一房间的玩家。' : '',
    '玩家也可以把进度做成卡片发给自己，用于换机。',
    '出错时，错误信息写入微信的实时日志。',
  ].join('');

/** For 备案 and the version review. */
export function review(owner: Owner): string {
  const { name, ageRating, rightsHolder, filingNumber } = owner;
  return [
    `游戏名称：${name}`,
    rightsHolder && `著作权人：${rightsHolder}`,
    filingNumber && `备案号：${filingNumber}`,
    ageRating && `适龄提示：${ageRating}`,
    '游戏类型：休闲',
    `游戏简介：《${name}》是一款单指操作的竖屏飞行小游戏，以剪纸风格的山水和竹林为背景，没有剧情。`,
    ...featuresOf(owner).map(({ described }) => described),
    userContent(owner),
    '付费与广告：没有内购、广告或抽奖。',
    personalData(owner),
    '测试方法：无需测试账号，打开即可游玩。',
    '\n截图：',
    ...screenshots(owner).map(({ file, caption }) => `${file}  ${caption}`),
  ]
    .filter(Boolean)
    .join('\n');
}
