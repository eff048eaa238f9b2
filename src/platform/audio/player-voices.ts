import { SOUND_FILES } from '../../../.generated/assets';
import type { SoundName, Voices } from './voices';

export function createPlayer(path: string): WechatMinigame.InnerAudioContext {
  const player = wx.createInnerAudioContext();
  player.onError(() => undefined);
  player.src = path;
  return player;
}

/** One player for each sound, kept and restarted. With the music's that is nine, and Android allows ten. */
export class PlayerVoices implements Voices {
  readonly isBroken = false;
  private readonly players = new Map<SoundName, WechatMinigame.InnerAudioContext>();

  play(name: SoundName, rate: number): void {
    const player = this.players.get(name) ?? createPlayer(SOUND_FILES[name]);
    this.players.set(name, player);
    player.stop();
    player.playbackRate = rate;
    player.play();
  }

  close(): void {
    for (const player of this.players.values()) player.destroy();
  }
}
