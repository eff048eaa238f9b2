import { isSilenced, watchInterruptions } from './audio-interruptions';

type HostContext = WechatMinigame.WebAudioContext;

/** Something whose sounds go through the device. */
export interface DeviceUser {
  detach(): void;
  attach(): void;
}

const ignore = (): void => undefined;
let host: HostContext | undefined;
let decodes: Promise<unknown> = Promise.resolve();
let isWatching = false;
/** Only those with a sound under way, so that a context which a program drops can be collected. */
export const deviceUsers = new Set<DeviceUser>();
/** The time that passed on earlier host contexts, less that which passed in silence. */
let timeOffset = 0;
let silentSince: number | undefined;
/** Rises whenever the nodes made so far are no longer of use. */
export let deviceEra = 0;

const isStalled = (): boolean => host?.state === 'suspended' || host?.state === 'interrupted';

function fallSilent(): void {
  silentSince = deviceTime();
  for (const user of deviceUsers) user.detach();
}

function startAfresh(): void {
  const old = host;
  timeOffset = silentSince ?? deviceTime();
  silentSince = undefined;
  host = undefined;
  deviceEra++;
  // A closed context would never finish the files that it is decoding.
  decodes.then(() => old?.close()).catch(ignore);
  decodes = Promise.resolve();
  for (const user of deviceUsers) user.attach();
}

/** The one WeChat context behind every `AudioContext`. It is replaced after an interruption, so do not keep it. */
export function device(): HostContext {
  if (!isWatching) watchInterruptions({ fallSilent, startAfresh, isStalled });
  isWatching = true;
  if (!host) {
    host = wx.createWebAudioContext();
    timeOffset -= host.currentTime;
    wakeDevice();
  }
  return host;
}

/** Some hosts make a context suspended, and the system may suspend it later. */
export function wakeDevice(): void {
  if (!isSilenced() && host && host.state !== 'running') Promise.resolve(host.resume()).catch(ignore);
}

/** Seconds on a clock that stands still through an interruption, and goes on across host contexts. */
export const deviceTime = (): number => silentSince ?? (host?.currentTime ?? 0) + timeOffset;

export function decode(data: ArrayBuffer): Promise<WechatMinigame.AudioBuffer> {
  const decoded = new Promise<WechatMinigame.AudioBuffer>((resolve, reject) => {
    const fail = (cause?: { errMsg?: string; message?: string }): void =>
      reject(new Error(`WeChat could not decode a sound (${cause?.errMsg ?? cause?.message}). Use mp3, m4a or wav.`));
    // On some hosts this call also returns a promise, whose rejection must be handled.
    Promise.resolve(device().decodeAudioData(data, resolve, fail)).catch(fail);
  });
  decodes = Promise.all([decodes, decoded.catch(ignore)]).then(ignore);
  return decoded;
}
