import { ROOTS, SOUND_FILES } from '../../.generated/assets';
import { ask, attempt } from './calls';
import { type Music, type PlayNote, type SoundName, TICK_MS, type Voices } from './voices';

/** Base libraries before 3.1.3 cut a sound off when its source is collected, so each is held until it ends, up to this many. */
const SOURCES_HELD = 64;
/** Our MP3s begin with this much silence, longer at a lower rate. Each note starts early by as much, to keep time. */
const MP3_SILENCE_SECONDS = 0.069;
const NOTE_DELAY_SECONDS = 0.2;

const ignore = (): void => undefined;

/** WebAudio buffers: no delay, and any number at once. */
export class BufferVoices implements Voices {
  isBroken = false;
  private readonly context = wx.createWebAudioContext();
  private readonly buffers = new Map<string, WechatMinigame.AudioBuffer>();
  private readonly sources = new Set<WechatMinigame.BufferSourceNode>();
  /** A gain node for each volume that the music has used, so that a note needs only a new source node. */
  private readonly gains = new Map<number, WechatMinigame.GainNode>();
  /** A closed context, and its nodes, must not be touched. */
  private isClosed = false;
  private hasInstruments = false;
  private music: Music | undefined;
  private timer: number | undefined;

  constructor() {
    attempt(() => this.resume());
    // A file that fails, or never answers, costs only its own sound.
    const loads = Object.entries(SOUND_FILES).map(([name, path]) => ({
      name,
      done: this.load(name, path).catch(ignore),
    }));
    const whenDone = (some: typeof loads): Promise<unknown> => Promise.all(some.map(({ done }) => done));
    void whenDone(loads).then(() => (this.isBroken = this.buffers.size === 0));
    void whenDone(loads.filter(({ name }) => name in ROOTS)).then(() => {
      this.hasInstruments = true;
      this.tick();
    });
  }

  play(name: SoundName, rate: number): void {
    this.resume();
    this.start(name, rate, 0, this.context.destination);
  }

  resume(): void {
    if (this.context.state !== 'running') Promise.resolve(this.context.resume()).catch(ignore);
  }

  setMusic(music: Music | undefined): void {
    if (music === this.music) return;
    this.music = music;
    if (this.timer !== undefined) clearInterval(this.timer);
    this.timer = music && setInterval(this.tick, TICK_MS);
    music?.rewind();
    for (const gain of this.gains.values()) attempt(() => gain.disconnect());
    this.gains.clear();
  }

  close(): void {
    this.setMusic(undefined);
    this.isClosed = true;
    Promise.resolve(this.context.close()).catch(ignore);
  }

  private readonly tick = (): void => {
    if (this.hasInstruments) attempt(() => this.music?.advance(this.context.currentTime, this.playNote));
  };

  private readonly playNote: PlayNote = (instrument: string, rate: number, at: number, level: number): void => {
    let gain = this.gains.get(level);
    if (!gain) {
      gain = this.context.createGain();
      gain.gain.value = level;
      gain.connect(this.context.destination);
      this.gains.set(level, gain);
    }
    this.start(instrument, rate, at + NOTE_DELAY_SECONDS - MP3_SILENCE_SECONDS / rate, gain);
  };

  private start(name: string, rate: number, at: number, output: WechatMinigame.AudioNode): void {
    const buffer = this.buffers.get(name);
    if (!buffer) return;
    const source = this.context.createBufferSource();
    source.buffer = buffer;
    if (source.playbackRate) source.playbackRate.value = rate;
    source.connect(output);
    source.onended = (): void => this.release(source);
    source.start(at);
    this.sources.add(source);
    // A host may never report an end.
    if (this.sources.size > SOURCES_HELD) this.release(this.sources.values().next().value as typeof source);
  }

  private release(source: WechatMinigame.BufferSourceNode): void {
    if (this.sources.delete(source) && !this.isClosed) attempt(() => source.disconnect());
  }

  private async load(name: string, filePath: string): Promise<void> {
    const file = await ask<{ data: string | ArrayBuffer }>((callbacks) =>
      wx.getFileSystemManager().readFile({ filePath, ...callbacks }),
    );
    if (!file.ok || this.isClosed) return;
    const buffer = await new Promise<WechatMinigame.AudioBuffer>((resolve, reject) => {
      // On some hosts this call also returns a promise, whose rejection must be handled.
      Promise.resolve(this.context.decodeAudioData(file.value.data as ArrayBuffer, resolve, reject)).catch(ignore);
    });
    this.buffers.set(name, buffer);
  }
}
