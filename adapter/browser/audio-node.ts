import { device } from './audio-device';
import { AudioParam, type HostObject, type Timeline } from './audio-param';
import { EventTarget } from './events';
import { warnOnce } from './unsupported';

export interface Graph extends Timeline {
  /** Changes whenever the WeChat nodes made so far must be given up. */
  readonly era: number;
}

/** The members of a kind of node, with their first values. */
export interface NodeKind {
  readonly params?: Record<string, number>;
  readonly settings?: Record<string, unknown>;
  /** Methods that set something, and so are called again on a new WeChat node. */
  readonly setters?: readonly string[];
  readonly readers?: readonly string[];
}

interface Connection {
  readonly target: AudioNode | AudioParam;
  readonly channels: number[];
}

/** How to reach WeChat's own parameter behind each of ours, making its node if need be. */
const hostParams = new WeakMap<AudioParam, () => HostObject | undefined>();

/**
 * Remembers its settings and connections, and makes a WeChat node only when a sound is to pass through it.
 * So a program keeps its nodes when WeChat's context has to be replaced.
 */
export class AudioNode extends EventTarget {
  private made: { readonly era: number; readonly node: HostObject; readonly isStandIn: boolean } | undefined;
  private connections: Connection[] = [];
  private readonly params: AudioParam[] = [];
  /** The last thing done to each setting. */
  private readonly edits = new Map<string, (node: HostObject) => void>();

  constructor(
    readonly context: Graph,
    private readonly factory: string,
    { params = {}, settings = {}, setters = [], readers = [] }: NodeKind = {},
    private readonly factoryArguments: unknown[] = [],
  ) {
    super();
    const self = this as HostObject;
    for (const [name, value] of Object.entries(params)) self[name] = this.addParam(name, value);
    for (const [name, value] of Object.entries(settings)) this.addSetting(name, value);
    for (const name of setters)
      self[name] = (...args: unknown[]): void => this.edit(name, (node) => this.callHost(node, name, args));
    for (const name of readers) self[name] = (...args: unknown[]): void => this.callHost(this.makeHost(), name, args);
  }

  connect<Target extends AudioNode | AudioParam>(target: Target, ...channels: number[]): Target {
    if (!(target instanceof AudioNode || target instanceof AudioParam))
      throw new TypeError('AudioNode.connect takes an AudioNode or an AudioParam');
    if (this.connections.some((old) => old.target === target && `${old.channels}` === `${channels}`)) return target;
    this.connections.push({ target, channels });
    if (this.host) this.link(this.host, { target, channels });
    return target;
  }

  disconnect(which?: AudioNode | AudioParam | number): void {
    this.connections = this.connections.filter(
      ({ target, channels: [output = 0] }) => which !== undefined && which !== target && which !== output,
    );
    const { host } = this;
    if (!host) return;
    // WeChat documents only the form that cuts every connection.
    host.disconnect();
    for (const connection of this.connections) this.link(host, connection);
  }

  protected get host(): HostObject | undefined {
    return this.made?.era === this.context.era ? this.made.node : undefined;
  }

  /** WeChat's node, with all that it leads to. */
  protected makeHost(): HostObject {
    if (this.host) return this.host;
    const context: HostObject = device();
    const isStandIn = !context[this.factory];
    if (isStandIn) warnOnce(`This WeChat has no AudioContext.${this.factory}, so that node has no effect.`);
    const node: HostObject = isStandIn ? context.createGain() : context[this.factory](...this.factoryArguments);
    this.made = { era: this.context.era, node, isStandIn };
    if (!isStandIn) for (const edit of this.edits.values()) edit(node);
    for (const param of this.params) param.copyToHost();
    for (const connection of this.connections) this.link(node, connection);
    return node;
  }

  protected dropHost(): void {
    this.host?.disconnect();
    this.made = undefined;
  }

  protected addParam(name: string, value: number, admit?: (value: number) => number): AudioParam {
    const find = (): HostObject | undefined => (this.made?.isStandIn ? undefined : this.host?.[name]);
    const param = new AudioParam(this.context, value, find, admit);
    hostParams.set(param, () => this.makeHost() && find());
    this.params.push(param);
    return param;
  }

  private addSetting(name: string, first: unknown): void {
    let value = first;
    Object.defineProperty(this, name, {
      get: () => value,
      set: (next: unknown): void => {
        // A browser turns `null` and the like into the setting's type.
        value = typeof first === 'number' ? Number(next) : typeof first === 'boolean' ? !!next : next;
        this.edit(name, (node) => {
          if (value !== null && !Reflect.set(node, name, value)) warnOnce(`This WeChat ignores AudioNode.${name}.`);
        });
      },
    });
  }

  private edit(name: string, edit: (node: HostObject) => void): void {
    this.edits.delete(name);
    this.edits.set(name, edit);
    if (this.host && !this.made?.isStandIn) edit(this.host);
  }

  private callHost(node: HostObject, name: string, args: unknown[]): void {
    if (node[name]) node[name](...args);
    else warnOnce(`This WeChat has no AudioNode.${name}, so it does nothing.`);
  }

  private link(node: HostObject, { target, channels }: Connection): void {
    const input = target instanceof AudioNode ? target.makeHost() : hostParams.get(target)?.();
    if (input) node.connect(input, ...channels);
  }
}

/** A context's way out to the loudspeaker, which it can cut without touching the other contexts. */
export class AudioDestinationNode extends AudioNode {
  constructor(context: Graph) {
    super(context, 'createGain');
  }

  cut(): void {
    this.dropHost();
  }

  protected override makeHost(): HostObject {
    if (!this.host) super.makeHost().connect(device().destination);
    return super.makeHost();
  }
}
