import { Container } from '../../../adapter';
import type { Atlas } from '../../ui/atlas';
import { progress } from '../../ui/easing';
import type { FrameName } from '../../ui/frames';
import { Label } from '../../ui/label';
import { impression, stamp } from './seal';

const SEAL_SIZE = 124;
const GAP = 20;

interface Lines {
  readonly verse: string;
  readonly mark: FrameName;
  readonly ink?: number;
  readonly maxWidth: number;
}

/** A verse and a large seal, written in the sky where something has been completed. */
export class Inscription extends Container {
  private readonly verse: Label;
  private readonly print: Container;

  constructor(atlas: Atlas, { verse, mark, ink, maxWidth }: Lines) {
    super();
    this.verse = this.addChild(new Label(atlas, verse, { x: -(SEAL_SIZE + GAP) / 2, size: 42, maxWidth }));
    this.print = this.addChild(impression(atlas, mark, true, ink));
    this.print.x = (this.verse.textWidth + GAP) / 2;
    this.print.rotation = 0.05;
    this.write(1);
  }

  /** As `share` goes from 0 to 1, the verse appears a character at a time, and then the seal comes down. */
  write(share: number): void {
    const glyphs = this.verse.children;
    glyphs.forEach((glyph, index) => {
      glyph.alpha = progress(share, (0.6 * index) / glyphs.length, 0.15);
    });
    stamp(this.print, SEAL_SIZE, progress(share, 0.75, 0.25));
  }
}
