import { OSCILLATOR, OSCILLATOR_HZ, type Sound, type Stretch } from '../protocol';
import { decodeSound, type PackageFiles } from './phone';

/** The two clocks are matched again only when they are this far apart, so that a slow message does not bend the beat. */
const MOST_DRIFT_SECONDS = 0.15;

/** Plays a phone's sounds for a person. A browser keeps it silent until the first click or key. */
export class Loudspeaker {
  private readonly context = new AudioContext();
  private readonly buffers = new Map<string, Promise<AudioBuffer>>();
  private readonly voices = new Map<number, AudioScheduledSourceNode>();
  /** This clock less the phone's. */
  private offset = Number.POSITIVE_INFINITY;

  constructor(private readonly files: PackageFiles) {}

  unlock(): void {
    void this.context.resume();
  }

  async play(voice: number, sound: Sound): Promise<void> {
    const { path, rate, loop, loopStart, loopEnd, gain, askedAt, startsAt, offset: from } = sound as Stretch;
    this.stop(voice);
    const isTimed = startsAt > askedAt;
    // Notes kept until the first click would all sound at once.
    if (isTimed && this.context.state !== 'running') return;
    const offset = this.context.currentTime - askedAt;
    if (Math.abs(offset - this.offset) > MOST_DRIFT_SECONDS) this.offset = offset;
    const source =
      path === OSCILLATOR
        ? new OscillatorNode(this.context, { frequency: rate * OSCILLATOR_HZ })
        : new AudioBufferSourceNode(this.context, { playbackRate: rate, loop, loopStart, loopEnd });
    this.voices.set(voice, source);
    source.onended = (): void => void (this.voices.get(voice) === source && this.voices.delete(voice));
    source.connect(new GainNode(this.context, { gain })).connect(this.context.destination);
    const when = isTimed ? Math.max(0, startsAt + this.offset) : 0;
    if (source instanceof OscillatorNode) return source.start(when);
    const buffer = this.buffers.get(path) ?? decodeSound(this.files[path]);
    this.buffers.set(path, buffer);
    source.buffer = await buffer;
    source.start(when, from);
  }

  stop(voice: number): void {
    this.voices.get(voice)?.disconnect();
    this.voices.delete(voice);
  }

  close(): void {
    void this.context.close();
  }
}
