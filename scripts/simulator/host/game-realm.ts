// The entry of the worker, or the frame, that the game runs in.

import { readGameConfig } from '../game-config';
import type { Happening, Launch, PageServices, Quad, RealmCommands, Report, StepOptions } from '../protocol';
import { connect, type Remote } from '../rpc';
import { addAudio } from './api/audio';
import { addDialogs } from './api/dialogs';
import { addFiles } from './api/files';
import { addFonts } from './api/fonts';
import { Graphics } from './api/graphics';
import { addInput } from './api/input';
import { addKeyboard } from './api/keyboard';
import { addLifecycle } from './api/lifecycle';
import { addNetwork } from './api/network';
import { addNotices } from './api/notices';
import { OpenData } from './api/open-data';
import { addRooms } from './api/rooms';
import { addShare } from './api/share';
import { addStorage } from './api/storage';
import { addSubpackages } from './api/subpackages';
import { addWindow } from './api/window';
import type { WatchedGl } from './gl';
import { describeError, Host, note } from './host';
import { alwaysPaints } from './lazy-pixels';
import { natives } from './natives';
import { protectWindow } from './read-only-window';
import { awaitPort, canvasOfFrame, installGlobals, loadModules } from './sandbox';

const FRAME_MS = 1000 / 60;
const LONGEST_WAIT_FOR_PICTURE = 90;
const PC_ONLY = ['KeyDown', 'KeyUp', 'MouseDown', 'MouseMove', 'MouseUp', 'Wheel', 'WindowStateChange'].flatMap(
  (event) => [`on${event}`, `off${event}`],
);
const OPEN_REALM_SCRIPT = new URL('/simulator/open-realm.js', location.href).href;

class GameRealm implements RealmCommands {
  host!: Host;
  page!: Remote<PageServices>;
  private graphics!: Graphics;
  private openData!: OpenData;
  private launchedAt = 0;
  /** The time in touch handlers, which counts toward the next frame's. */
  private touchMs = 0;
  private readonly scriptMs: number[] = [];

  async launch(launch: Launch, files: Record<string, Uint8Array>, screen: OffscreenCanvas | undefined): Promise<void> {
    const { device } = launch;
    const isWorker = device.realm === 'worker';
    const host = new Host(launch, files, this.page);
    this.host = host;
    const config = readGameConfig(files);
    // An upload puts a slash after the folder's name.
    this.openData = new OpenData(host, config.openDataContext?.replace(/\/$/, ''), OPEN_REALM_SCRIPT);
    this.graphics = new Graphics(
      host,
      isWorker ? (screen ?? new natives.OffscreenCanvas(1, 1)) : canvasOfFrame(),
      (picture) => picture === this.openData.canvas,
    );
    for (const add of [addWindow, addDialogs, addNotices, addInput, addAudio, addRooms, addLifecycle, addStorage])
      add(host);
    for (const add of [addFiles, addNetwork, addFonts, addKeyboard]) add(host);
    addShare(host, this.graphics);
    this.addControls();

    this.launchedAt = natives.now();
    const require = await loadModules(files, device, isWorker);
    addSubpackages(host, config, require);
    installGlobals(
      { ...host.clock.globals(), wx: host.wx.build(device.platform === 'windows' ? [] : PC_ONLY) },
      device,
      isWorker ? undefined : protectWindow((text) => host.problem(text)),
    );
    host.guard(() => require('game.js'));
    if (launch.steppedFrom === undefined) void this.runInRealTime();
  }

  happen(happening: Happening): Promise<void> {
    const start = natives.now();
    const happened = this.host.happen(happening);
    if (happening.type === 'touch') this.touchMs += natives.now() - start;
    return happened;
  }

  async step(frames: number, { frameMs = FRAME_MS, script = {} }: StepOptions): Promise<void> {
    for (let frame = 0; frame < frames; frame++) {
      for (const happening of script[frame] ?? []) await this.happen(happening);
      await this.host.clock.advance(frameMs);
      this.runFrame();
      await this.openData.step();
    }
    this.graphics.gl?.checkErrors();
  }

  wait(ms: number): Promise<void> {
    return this.host.clock.advance(ms);
  }

  async screenshot(): Promise<Uint8Array> {
    const { gl, screen, isScreen2d } = this.graphics;
    if (!gl && !isScreen2d) throw new Error('The game has no context on its screen.');
    if (gl && !alwaysPaints(this.host.launch)) await this.paintNextDraw(gl);
    return new Uint8Array(await (await screen.convertToBlob()).arrayBuffer());
  }

  quads(): Quad[] {
    return this.graphics.gl?.quads() ?? [];
  }

  report(clear: boolean): Report {
    const { host } = this;
    const take = <T>(log: T[]): T[] => (clear ? log.splice(0) : log);
    return {
      problems: host.problems,
      calls: take(host.calls),
      sounds: take(host.sounds),
      realtimeLog: host.realtimeLog,
      counts: { ...host.counts, listeners: host.wx.listenerCount, timers: host.clock.timerCount },
      sharedText: this.openData.text,
      launchMs: (this.graphics.gl?.firstSpritesAt ?? 0) - this.launchedAt,
      scriptMs: take(this.scriptMs),
      openScriptMs: take(this.openData.scriptMs),
    };
  }

  private async paintNextDraw(gl: WatchedGl): Promise<void> {
    const { counts } = this.host;
    const drawsBefore = counts.draws;
    const wasPainting = gl.isPainting;
    gl.isPainting = true;
    for (let frame = 0; frame < LONGEST_WAIT_FOR_PICTURE && counts.draws === drawsBefore; frame++)
      await this.step(1, {});
    gl.isPainting = wasPainting;
    if (counts.draws === drawsBefore) throw new Error('The game has stopped drawing.');
  }

  private addControls(): void {
    const { host } = this;
    host.on('troubles', ({ troubles }) => {
      host.wx.troubles = troubles;
    });
    host.on('random', ({ value }) => {
      Math.random = (): number => value;
    });
    host.on('stall', ({ ms }) => {
      host.clock.time += ms;
    });
  }

  private runFrame(): void {
    const { host } = this;
    if (host.isHidden) return;
    const start = natives.now();
    // The frame's argument is undocumented: Android here gives none, and the others one from another clock.
    host.clock.runFrame(host.launch.device.platform === 'android' ? undefined : host.clock.time + 987_654);
    note(this.scriptMs, natives.now() - start + this.touchMs);
    this.touchMs = 0;
  }

  private async runInRealTime(): Promise<void> {
    for (;;) {
      await new Promise(natives.requestAnimationFrame);
      await this.host.clock.followRealTime();
      this.runFrame();
      void this.openData.step();
    }
  }
}

const realm = new GameRealm();
awaitPort(
  (port) => {
    realm.page = connect<PageServices, RealmCommands>(port, realm);
  },
  (error) => realm.host.problem(`Uncaught: ${describeError(error)}`),
);
