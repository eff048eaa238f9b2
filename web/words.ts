// The page's own words. The game's are in assets/languages/.

const ENGLISH = {
  loadFailed: 'The game did not load. Check your connection.',
  noWebGl: 'The game needs WebGL, which this browser does not offer. Please try another.',
  tryAgain: 'Try again',
  copied: 'Link copied. Paste it into a chat.',
  copyThis: 'Copy this link, and paste it into a chat.',
  done: 'Done',
};

const CHINESE: typeof ENGLISH = {
  loadFailed: '游戏没有加载成功，请检查网络。',
  noWebGl: '这个浏览器无法使用 WebGL，请换一个浏览器再试。',
  tryAgain: '重试',
  copied: '链接已复制，可以粘贴到聊天里',
  copyThis: '复制这个链接，粘贴到聊天里。',
  done: '完成',
};

export const isChinese = /^zh/i.test(navigator.language);
export const words = isChinese ? CHINESE : ENGLISH;
