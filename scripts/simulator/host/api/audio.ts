import type { Host } from '../host';
import { createWebAudioContext } from './audio-graph';
import { createInnerAudioContext } from './audio-player';
import { AudioSystem } from './audio-voice';

/** WebAudio and InnerAudio. The page makes the noise; this keeps the rules, and a log of what could be heard. */
export function addAudio(host: Host): void {
  const { wx, clock } = host;
  const system = new AudioSystem(host);
  /** WeChat ignores `mixWithOther` unless the sound goes to the earpiece. */
  let playersMix = false;

  wx.async('setInnerAudioOption', ({ mixWithOther = true, speakerOn = true }) => {
    playersMix = mixWithOther && !speakerOn;
    return undefined;
  });
  wx.sync('getFileSystemManager', () => ({
    readFile({ filePath, success, fail }): void {
      const data = host.files[filePath]?.slice().buffer;
      clock.after(0, () =>
        data ? success?.({ data, errMsg: 'readFile:ok' }) : fail?.({ errMsg: 'readFile:fail', errCode: 1300002 }),
      );
    },
  }));

  wx.sync('createWebAudioContext', () => createWebAudioContext(system));
  wx.sync('createInnerAudioContext', () => createInnerAudioContext(system, () => playersMix));
  // Not timers, which would be counted as the game's.
  clock.frameGates.unshift(() => {
    for (const watcher of system.watchers) watcher();
    return true;
  });

  const begin = wx.event('onAudioInterruptionBegin');
  const end = wx.event('onAudioInterruptionEnd');
  const silence = (): void => {
    system.era++;
    for (const pause of system.pausers) pause();
  };
  host.on('hide', silence);
  host.on('musicPaused', () => {
    for (const pause of system.pausers) pause();
  });
  host.on('callBegins', () => {
    silence();
    begin();
  });
  host.on('callEndsUntold', silence);
  host.on('callEnds', () => {
    // What was made during the call is no better than what came before it.
    silence();
    end();
  });
}
