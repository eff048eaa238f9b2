// WeChat documents five blend modes of the 2D context as giving a wrong picture on phones, with no error.
import { attempt } from './host';
import { warnOnce } from './unsupported';

interface Suspect {
  /** Red, blue and alpha, after half-clear blue is drawn on red in this mode. */
  readonly result: readonly number[];
  /** A mode that gives the same picture where Pixi's canvas renderer uses this one to tint. */
  readonly standIn?: string;
}

const SUSPECTS = new Map<string, Suspect>([
  ['copy', { result: [0, 255, 128], standIn: 'source-over' }],
  ['destination-atop', { result: [255, 0, 128], standIn: 'destination-in' }],
  ['source-in', { result: [0, 255, 128] }],
  ['source-out', { result: [0, 0, 0] }],
  ['lighter', { result: [255, 128, 255] }],
]);
const TOLERANCE = 8;

const verdicts = new Map<string, boolean>();

function works(mode: string, { result }: Suspect): boolean {
  const context = Object.assign(wx.createCanvas(), { width: 1, height: 1 }).getContext('2d');
  Object.assign(context, { fillStyle: '#ff0000' }).fillRect(0, 0, 1, 1);
  Object.assign(context, { fillStyle: 'rgba(0,0,255,0.5)', globalCompositeOperation: mode }).fillRect(0, 0, 1, 1);
  const [red, , blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  return [red, blue, alpha].every((value, index) => Math.abs(value - (result[index] as number)) <= TOLERANCE);
}

/** The mode to give the host for one that a program asks for. A suspect mode is tried once, on a pixel. */
export function hostBlendMode(mode: string): string {
  const suspect = SUSPECTS.get(mode);
  if (!suspect) return mode;
  if (!verdicts.has(mode)) verdicts.set(mode, attempt(() => works(mode, suspect)) ?? false);
  if (verdicts.get(mode)) return mode;
  warnOnce(`This host's 2D canvas cannot blend with "${mode}". Tints are still right, but other uses of it are not.`);
  return suspect.standIn ?? mode;
}
