import { SOUND_FILES } from '../../.generated/assets';
import { ask } from './calls';
import type { SoundName, Voices } from './voices';

function createPlayer(path: string): WechatMinigame.InnerAudioContext {
  const player = wx.createInnerAudioContext();
  player.onError(() => undefined);
  player.src = path;
  return player;
}

/** Android allows ten contexts in all. */
const MOST_PLAYERS = 8;

/** For a host without WebAudio: a player for each of the sounds last heard, kept and restarted. It has no music. */
export class PlayerVoices implements Voices {
  readonly isBroken = false;
  private readonly players = new Map<SoundName, WechatMinigame.InnerAudioContext>();

  constructor() {
    // WeChat ignores this on the loudspeaker, so InnerAudio stops the player's own music. That is why WebAudio comes first.
    void ask((callbacks) => wx.setInnerAudioOption({ mixWithOther: true, ...callbacks }));
  }

  play(name: SoundName, rate: number): void {
    const kept = this.players.get(name);
    this.players.delete(name);
    for (const [stalest, player] of this.players) {
      if (this.players.size < MOST_PLAYERS) break;
      this.players.delete(stalest);
      player.destroy();
    }
    const player = kept ?? createPlayer(SOUND_FILES[name]);
    this.players.set(name, player);
    player.stop();
    player.playbackRate = rate;
    player.play();
  }

  close(): void {
    for (const player of this.players.values()) player.destroy();
  }
}
