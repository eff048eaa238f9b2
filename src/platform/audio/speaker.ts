import { SOUND_FILES } from '../../../.generated/assets';
import { attempt } from '../calls';
import { BufferVoices } from './buffer-voices';
import { createPlayer, PlayerVoices } from './player-voices';
import type { SoundName, Voices } from './voices';

/** Sounds and music. It holds nothing while asleep, and where audio is absent it is silent. */
export class Speaker {
  private voices: Voices | undefined;
  private music: WechatMinigame.InnerAudioContext | undefined;
  private wantsMusic = false;

  /** Makes everything anew: on iOS a context from before the background is dead. */
  wake(): void {
    if (this.voices) return;
    this.voices = attempt(() => new BufferVoices()) ?? new PlayerVoices();
    this.setMusic(this.wantsMusic);
  }

  sleep(): void {
    attempt(() => this.voices?.close());
    this.voices = undefined;
    this.setMusic(this.wantsMusic);
  }

  play(name: SoundName, rate: number): void {
    if (this.voices?.isBroken) {
      attempt(() => this.voices?.close());
      this.voices = new PlayerVoices();
    }
    attempt(() => this.voices?.play(name, rate));
  }

  setMusic(wanted: boolean): void {
    this.wantsMusic = wanted;
    if (!wanted || !this.voices) {
      attempt(() => this.music?.destroy());
      this.music = undefined;
    } else if (!this.music) {
      attempt(() => {
        this.music = createPlayer(SOUND_FILES.music);
        this.music.loop = true;
        this.music.play();
      });
    }
  }

  /** After a call whose end was never reported, the music may have been refused. Playing it again is harmless. */
  nudgeMusic(): void {
    attempt(() => this.music?.paused && this.music.play());
  }
}
