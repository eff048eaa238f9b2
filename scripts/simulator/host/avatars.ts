import { natives } from './natives';

/** Made-up avatars: `avatar://N` is drawn, `avatar://silent` never answers, and any other address fails. */
export async function fetchAvatar(url: string): Promise<OffscreenCanvas | undefined> {
  if (url === 'avatar://silent') return undefined;
  const number = Number(/^avatar:\/\/(\d+)$/.exec(url)?.[1]);
  if (Number.isNaN(number)) throw new Error('no such avatar');
  const canvas = new natives.OffscreenCanvas(96, 96);
  const pen = canvas.getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  pen.fillStyle = `hsl(${number * 67} 45% 62%)`;
  pen.fillRect(0, 0, 96, 96);
  pen.fillStyle = `hsl(${number * 67} 60% 92%)`;
  for (const [y, radius] of [
    [38, 18],
    [96, 34],
  ] as const) {
    pen.beginPath();
    pen.arc(48, y, radius, 0, 2 * Math.PI);
    pen.fill();
  }
  return canvas;
}
