import type { Sound } from '../protocol';
import { decodeSound, type PackageFiles } from './phone';

/** Plays a phone's sounds for a person. A browser keeps it silent until the first click or key. */
export class Loudspeaker {
  private readonly context = new AudioContext();
  private readonly buffers = new Map<string, Promise<AudioBuffer>>();
  private readonly voices = new Map<number, AudioBufferSourceNode>();

  constructor(private readonly files: PackageFiles) {}

  unlock(): void {
    void this.context.resume();
  }

  async play(voice: number, { path, rate, loop }: Sound): Promise<void> {
    this.stop(voice);
    const source = new AudioBufferSourceNode(this.context, { playbackRate: rate, loop });
    this.voices.set(voice, source);
    const buffer = this.buffers.get(path) ?? decodeSound(this.files[path]);
    this.buffers.set(path, buffer);
    source.onended = (): void => void (this.voices.get(voice) === source && this.voices.delete(voice));
    source.connect(this.context.destination);
    source.buffer = await buffer;
    source.start();
  }

  stop(voice: number): void {
    this.voices.get(voice)?.disconnect();
    this.voices.delete(voice);
  }

  close(): void {
    void this.context.close();
  }
}
