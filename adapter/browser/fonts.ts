import { localPath } from './files';
import { attempt } from './host';
import { unsupported } from './unsupported';

/** A CSS font: what comes before the size, the size, and the families. */
const FONT = /^(.*?)([\d.]+(?:px|pt|r?em|%)(?:\/\S+)?)\s+(.+)$/;
const BOLD = /\b(bold(er)?|[6-9]00)\b/;
const ITALIC = /\b(italic|oblique)\b/;

const plainName = (family: string): string => family.replace(/["']/g, '').trim().toLowerCase();

export class FontFace {
  readonly weight: string;
  readonly style: string;
  status: FontFaceLoadStatus = 'unloaded';
  /** The name that `wx.loadFont` chose, which is the only one that the host knows. */
  hostFamily = '';
  private loading: Promise<FontFace> | undefined;

  constructor(
    readonly family: string,
    private readonly source: string,
    { weight = 'normal', style = 'normal' }: FontFaceDescriptors = {},
  ) {
    [this.weight, this.style] = [String(weight), style];
  }

  get loaded(): Promise<FontFace> {
    return this.load();
  }

  load(): Promise<FontFace> {
    this.loading ??= this.loadIntoHost();
    return this.loading;
  }

  private async loadIntoHost(): Promise<FontFace> {
    const url = /url\(\s*(["']?)(.+?)\1\s*\)/.exec(this.source)?.[2] ?? '';
    const path = url && (await localPath(url));
    // WeChat drops the web's formats from a package, and AssetPack makes only those.
    const family = attempt(() => wx.loadFont(path.replace(/^([^:]*)\.(woff2?|otf)$/i, '$1.ttf')));
    this.status = family ? 'loaded' : 'error';
    if (!family)
      throw unsupported(
        `The font "${this.family}"`,
        `wx.loadFont refused "${path}". Put a .ttf of that name in the package.`,
      );
    this.hostFamily = family;
    return this;
  }
}

class FontFaceSet extends Set<FontFace> {
  get ready(): Promise<FontFaceSet> {
    return this.load().then(() => this);
  }

  /** Loads every face, whichever font is asked for. */
  load(): Promise<FontFace[]> {
    return Promise.all([...this].map((face) => face.load()));
  }

  check(): boolean {
    return [...this].every((face) => face.status === 'loaded');
  }
}

export const fonts = new FontFaceSet();

/** A CSS font as the host must be given it: with the first loaded family under the host's own name for it. */
export function hostFont(font: string): string {
  const [, traits = '', size, families = ''] = (fonts.size > 0 && FONT.exec(font)) || [];
  const mismatches = ({ weight, style }: FontFace): number =>
    Number(BOLD.test(weight) !== BOLD.test(traits)) + Number(ITALIC.test(style) !== ITALIC.test(traits));
  for (const family of families.split(',')) {
    const [face] = [...fonts]
      .filter((each) => each.hostFamily && plainName(each.family) === plainName(family))
      .sort((a, b) => mismatches(a) - mismatches(b));
    if (!face) continue;
    // A face that is already bold or italic must not be made so again.
    const slant = ITALIC.test(traits) && !ITALIC.test(face.style) ? 'italic ' : '';
    const weight = BOLD.test(traits) && !BOLD.test(face.weight) ? 'bold ' : '';
    const name = /^[a-z][\w-]*$/i.test(face.hostFamily) ? face.hostFamily : `"${face.hostFamily}"`;
    return `${slant}${weight}${size} ${name}`;
  }
  return font;
}
