import { Container } from '../../../adapter';
import type { Atlas } from '../atlas';
import { Colour } from '../colours';
import { Label } from '../label';
import { Plate } from '../plate';

const at = (x: number, y: number, ...children: Container[]): Container => new Container({ x, y, children });

/** A short line of text on a rounded strip. */
export function tag(
  atlas: Atlas,
  text: string,
  x: number,
  y: number,
  colour: number = Colour.ink,
  size = 30,
): Container {
  const label = new Label(atlas, text, { size, colour: Colour.paper, maxWidth: 660 });
  return at(x, y, new Plate(atlas, 'pill', { width: label.textWidth + size * 1.5, height: size * 1.8, colour }), label);
}

/** A heading on a lantern. Words that are not among the `headings` have only small glyphs. */
export function plaque(atlas: Atlas, text: string, x: number, y: number, heading = true): Container {
  const size = heading ? 52 : 42;
  const label = new Label(atlas, text, { y: -5, size, colour: Colour.paper, maxWidth: 400, heading });
  return at(x, y, new Plate(atlas, 'plaque', { width: Math.max(260, label.textWidth + 130), height: 104 }), label);
}

/** A switch, as a phone's own settings have them. */
export function toggle(atlas: Atlas, isOn: boolean, x: number, y: number): Container {
  const track = new Plate(atlas, 'pill', { width: 116, height: 64, colour: isOn ? Colour.jade : 0xd8c8b0 });
  return at(x, y, track, new Plate(atlas, 'pill', { x: isOn ? 26 : -26, width: 54, height: 54 }));
}

export function progressBar(
  atlas: Atlas,
  share: number,
  x: number,
  y: number,
  width: number,
  track: number,
): Container {
  const height = 14;
  const filled = Math.max(height, width * Math.min(1, share));
  const bar = at(x, y, new Plate(atlas, 'pill', { width, height, colour: track }));
  if (share > 0)
    bar.addChild(new Plate(atlas, 'pill', { x: (filled - width) / 2, width: filled, height, colour: Colour.jade }));
  return bar;
}
