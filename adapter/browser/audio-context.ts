import { decode, device, deviceEra, deviceTime, deviceUsers } from './audio-device';
import { AudioDestinationNode, AudioNode, type NodeKind } from './audio-node';
import type { HostObject } from './audio-param';
import { AudioBufferSourceNode, AudioScheduledSourceNode } from './audio-sources';
import { Event, EventTarget } from './events';
import { unsupported, warnOnce } from './unsupported';

type HostBuffer = WechatMinigame.AudioBuffer;

const EFFECTS: Record<string, NodeKind> = {
  createGain: { params: { gain: 1 } },
  createDelay: { params: { delayTime: 0 } },
  createBiquadFilter: {
    params: { frequency: 350, detune: 0, Q: 1, gain: 0 },
    settings: { type: 'lowpass' },
    readers: ['getFrequencyResponse'],
  },
  createIIRFilter: { readers: ['getFrequencyResponse'] },
  createDynamicsCompressor: { params: { threshold: -24, knee: 30, ratio: 12, attack: 0.003, release: 0.25 } },
  createWaveShaper: { settings: { curve: null, oversample: 'none' } },
  createConvolver: { settings: { buffer: null, normalize: true } },
  createChannelSplitter: {},
  createChannelMerger: {},
  createStereoPanner: { params: { pan: 0 } },
  createPanner: {
    params: { positionX: 0, positionY: 0, positionZ: 0 },
    settings: {
      panningModel: 'equalpower',
      distanceModel: 'inverse',
      refDistance: 1,
      maxDistance: 1e4,
      rolloffFactor: 1,
    },
    setters: ['setPosition', 'setOrientation'],
  },
  createAnalyser: {
    settings: { fftSize: 2048, minDecibels: -100, maxDecibels: -30, smoothingTimeConstant: 0.8 },
    readers: ['getByteFrequencyData', 'getByteTimeDomainData', 'getFloatFrequencyData', 'getFloatTimeDomainData'],
  },
};
const SOURCES: Record<string, NodeKind> = {
  createOscillator: { params: { frequency: 440, detune: 0 }, settings: { type: 'sine' }, setters: ['setPeriodicWave'] },
  createConstantSource: { params: { offset: 1 } },
};
const UNSUPPORTED = [
  'createScriptProcessor',
  'createMediaElementSource',
  'createMediaStreamSource',
  'createMediaStreamDestination',
];

const buffers = new WeakSet<object>();

function known(buffer: HostBuffer): HostBuffer {
  buffers.add(buffer);
  return buffer;
}

/** A program holds WeChat's own buffers. This lets `instanceof` know them. */
export class AudioBuffer {
  constructor() {
    throw unsupported('new AudioBuffer()', "Use an AudioContext's createBuffer.");
  }

  static [Symbol.hasInstance](value: object): boolean {
    return buffers.has(value);
  }
}

class BaseAudioContext extends EventTarget {
  get sampleRate(): number {
    return device().sampleRate;
  }

  createBuffer(channels: number, length: number, sampleRate: number): HostBuffer {
    return known(device().createBuffer(channels, length, sampleRate));
  }

  decodeAudioData(
    data: ArrayBuffer,
    onDecoded?: (buffer: HostBuffer) => void,
    onError?: (error: Error) => void,
  ): Promise<HostBuffer> {
    const decoded = decode(data).then(known);
    if (onDecoded || onError) decoded.then(onDecoded, onError);
    return decoded;
  }
}

/** Only decodes, which is all that @pixi/sound asks of it. */
class DecodingContext extends BaseAudioContext {
  startRendering(): Promise<never> {
    return Promise.reject(unsupported('OfflineAudioContext.startRendering', 'Ship the sound as a file.'));
  }
}

/** All of these share one WeChat context, so each has a clock of its own, and suspends by stopping its sources. */
class PlayingContext extends BaseAudioContext {
  state: 'running' | 'suspended' | 'closed' = 'running';
  readonly destination: AudioDestinationNode = new AudioDestinationNode(this);
  private readonly sources = new Set<AudioScheduledSourceNode>();
  private suspensions = 0;
  /** The device's time at which this clock read 0, and at which it stopped, if it has. */
  private zero = deviceTime();
  private stoppedAt: number | undefined;

  constructor() {
    super();
    const self = this as HostObject;
    for (const [name, kind] of Object.entries(EFFECTS))
      self[name] = (...args: unknown[]): AudioNode => withBinCount(new AudioNode(this, name, kind, args));
    for (const [name, kind] of Object.entries(SOURCES))
      self[name] = (): AudioNode => new AudioScheduledSourceNode(this, name, kind);
    for (const name of UNSUPPORTED)
      self[name] = (): never => {
        throw unsupported(`AudioContext.${name}`, 'Play decoded buffers or oscillators.');
      };
    // Libraries test for this one, and pan with `createPanner` without it.
    if (!(device() as HostObject).createStereoPanner) self.createStereoPanner = undefined;
  }

  get currentTime(): number {
    if (this.state === 'running') device();
    return (this.stoppedAt ?? deviceTime()) - this.zero;
  }

  get era(): number {
    return deviceEra + this.suspensions;
  }

  get listener(): WechatMinigame.AudioListener {
    return device().listener;
  }

  createBufferSource(): AudioBufferSourceNode {
    return new AudioBufferSourceNode(this);
  }

  createPeriodicWave(real: Float32Array, imaginary: Float32Array, constraints: object = {}): unknown {
    return device().createPeriodicWave(real, imaginary, constraints);
  }

  suspend(): Promise<void> {
    return this.become('suspended');
  }

  resume(): Promise<void> {
    return this.become('running');
  }

  close(): Promise<void> {
    return this.become('closed');
  }

  toHostTime(time: number): number {
    return Math.max(0, time - this.currentTime + device().currentTime);
  }

  hold(source: AudioScheduledSourceNode): void {
    if (this.state === 'closed') return;
    this.sources.add(source);
    deviceUsers.add(this);
  }

  release(source: AudioScheduledSourceNode): void {
    this.sources.delete(source);
    if (this.sources.size === 0) deviceUsers.delete(this);
  }

  attach(): void {
    for (const source of this.sources) source.attach();
  }

  detach(): void {
    for (const source of this.sources) source.detach();
    this.destination.cut();
    this.suspensions++;
  }

  private async become(state: PlayingContext['state']): Promise<void> {
    if (this.state === 'closed') throw new Error('The AudioContext is closed');
    if (state === this.state) return;
    this.state = state;
    if (state === 'running') {
      this.zero += deviceTime() - (this.stoppedAt ?? deviceTime());
      this.stoppedAt = undefined;
      this.attach();
    } else {
      this.stoppedAt ??= deviceTime();
      this.detach();
    }
    if (state === 'closed') deviceUsers.delete(this);
    await undefined;
    this.dispatchEvent(new Event('statechange'));
  }
}

function withBinCount(node: AudioNode): AudioNode {
  if ('fftSize' in node) Object.defineProperty(node, 'frequencyBinCount', { get: () => Number(node.fftSize) / 2 });
  return node;
}

// Without them, @pixi/sound and its like turn to <audio>.
const hasWebAudio = typeof wx.createWebAudioContext === 'function';
if (!hasWebAudio) warnOnce('This WeChat has no wx.createWebAudioContext, so there is no AudioContext.');
export const AudioContext = hasWebAudio ? PlayingContext : undefined;
export const OfflineAudioContext = hasWebAudio ? DecodingContext : undefined;
