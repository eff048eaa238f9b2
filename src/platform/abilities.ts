/** What this host can do at all. The game offers nothing that it cannot. */
export interface Abilities {
  readonly hasFriendData: boolean;
  readonly hasRooms: boolean;
  readonly canVibrate: boolean;
  /** By a native button, or else in WeChat's own menu. */
  readonly takesFeedback: boolean;
}

export const hostAbilities = (): Abilities => ({
  hasFriendData: typeof wx.getOpenDataContext === 'function',
  hasRooms: typeof wx.getGameServerManager === 'function',
  canVibrate: typeof wx.vibrateShort === 'function',
  takesFeedback: typeof wx.createFeedbackButton === 'function' || typeof wx.showShareMenu === 'function',
});
