/** Words that replace those of the same name in assets/languages/. */
export const reworded = <Words>(words: Words): Partial<Words> => words;

export const zh = {
  words: {
    livePoints: '{0} 分',
    roundScore: '本局你得了 {0} 分',
    tapToFlyOn: '点击屏幕接着飞，不计分',
    tapToWarmUp: '点击屏幕，先热热身',
    flyingOn: '不计分',
    warmingUp: '热身不计分',
    inTheRoom: '房间里有 {0} 人',
    friendCame: '{0}来了',
    friendLeft: '{0}离开了',
    askToLeave: '退出房间？',
    othersGoOn: '你退出后，好友会接着飞',
    stayInRoom: '留下',
    ...reworded({
      relayInstead: '改玩挑战',
      relayRule: '先飞一局，好友可以来挑战',
    }),
  },
};

export const en = {
  words: {
    livePoints: '{0} pts',
    roundScore: 'You scored {0} pts this round',
    tapToFlyOn: 'Tap to fly on, unscored',
    tapToWarmUp: 'Tap to warm up',
    flyingOn: 'Not scored',
    warmingUp: 'Warm-up, not scored',
    inTheRoom: '{0} in the room',
    friendCame: '{0} is here',
    friendLeft: '{0} has left',
    askToLeave: 'Leave the room?',
    othersGoOn: 'Your friends will fly on without you',
    stayInRoom: 'Stay',
    ...reworded({
      relayInstead: 'Fly a challenge',
      relayRule: 'Fly once, and friends can race your run',
    }),
  },
} satisfies typeof zh;
