import type { Check } from '../check';
import { errorCount } from '../errors';
import { judge } from '../outcome';
import { longCard, queryAfterSharing, replays, storage } from './data';
import { flicker, fringes, pictureReadBack, shaderPrecision } from './pictures';
import { background, ownMusic, soundHeard, soundsDecode } from './sound';
import { autopilot, clockUnit, framePacing, launchTime } from './timing';
import { pixiFilter, pixiMask, pixiText } from './whole-pixi';

/** In the order in which they run. Those that need the game come first: it cannot be brought back. */
export const CHECKS: readonly Check[] = [
  { id: 'launch', name: ['启动时间', 'Launch time'], needs: 'game', run: launchTime },
  { id: 'flight', name: ['自动飞行', 'Frames in flight'], needs: 'game', run: autopilot },
  { id: 'clock', name: ['时钟单位', 'Clock'], needs: 'host', run: clockUnit },
  { id: 'pacing', name: ['帧间隔', 'Frame pacing'], needs: 'host', run: framePacing },
  { id: 'precision', name: ['着色器精度', 'Shader precision'], needs: 'host', run: shaderPrecision },
  { id: 'picture', name: ['画面回读', 'Picture read back'], needs: 'host', run: pictureReadBack },
  { id: 'text', name: ['文字', 'Text'], needs: 'host', run: pixiText },
  { id: 'mask', name: ['遮罩', 'Mask'], needs: 'host', run: pixiMask },
  { id: 'filter', name: ['滤镜', 'Filter'], needs: 'host', run: pixiFilter },
  { id: 'decoding', name: ['声音解码', 'Sounds decode'], needs: 'host', run: soundsDecode },
  { id: 'storage', name: ['本地存储', 'Storage'], needs: 'host', run: storage },
  { id: 'room', name: ['同飞房间', 'Live room'], needs: 'host', run: ({ room }) => room.liveRoom() },
  { id: 'replays', name: ['标准回放', 'Golden replays'], needs: 'host', run: replays },
  { id: 'flicker', name: ['闪烁', 'Flicker'], needs: 'person', run: flicker },
  { id: 'fringes', name: ['边缘', 'Fringes'], needs: 'person', run: fringes },
  { id: 'sound', name: ['声音', 'Sound'], needs: 'person', run: soundHeard },
  { id: 'background', name: ['切到后台', 'Background'], needs: 'person', run: background },
  { id: 'return', name: ['回到房间', 'Room after a visit'], needs: 'host', run: ({ room }) => room.afterVisit() },
  { id: 'mixing', name: ['自己的音乐', 'Own music'], needs: 'person', run: ownMusic },
  { id: 'card', name: ['长卡片', 'Long card'], needs: 'person', run: longCard },
  { id: 'repeat', name: ['分享后返回', 'Return from sharing'], needs: 'person', run: queryAfterSharing },
  {
    id: 'errors',
    name: ['错误', 'Errors'],
    needs: 'host',
    run: () => judge(errorCount() === 0, `${errorCount()} seen`),
  },
];
