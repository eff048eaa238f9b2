/** A window's size and what intrudes on it, in points. */
export interface Shape {
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
  /** The status bar or notch, and the home bar. */
  readonly insetTop: number;
  readonly insetBottom: number;
  /** At each end of a phone on its side. */
  readonly insetSides?: number;
}

export interface Device extends Shape {
  readonly name: string;
  readonly platform: 'android' | 'ios' | 'windows' | 'devtools';
  /** A worker is stripped to a phone's globals. A window is a real one, as in DevTools. */
  readonly realm: 'worker' | 'window';
}

const phone = (name: string, platform: Device['platform'], ...figures: number[]): Device => {
  const [width = 0, height = 0, pixelRatio = 0, insetTop = 0, insetBottom = 0] = figures;
  return {
    name,
    platform,
    realm: platform === 'devtools' ? 'window' : 'worker',
    width,
    height,
    pixelRatio,
    insetTop,
    insetBottom,
  };
};

export const DEVICES = {
  iphone: phone('iPhone', 'ios', 393, 852, 3, 59, 34),
  android: phone('Android', 'android', 360, 780, 3, 28, 0),
  small: phone('Small iPhone', 'ios', 320, 568, 2, 20, 0),
  tall: phone('Android, 21:9', 'android', 360, 840, 3, 30, 16),
  foldable: phone('Foldable, unfolded', 'android', 674, 842, 2.625, 28, 16),
  tablet: phone('Tablet, 4:3', 'ios', 768, 1024, 2, 24, 20),
  pc: phone('PC window', 'windows', 1100, 720, 1, 0, 0),
  devtools: phone('DevTools', 'devtools', 375, 667, 2, 20, 0),
} satisfies Record<string, Device>;

export type DeviceName = keyof typeof DEVICES;

/** WeChat's menu, which floats over the top right corner. */
export function capsuleOf({
  width,
  insetTop,
}: Shape): Record<'left' | 'top' | 'right' | 'bottom' | 'width' | 'height', number> {
  return { left: width - 94, top: insetTop + 6, right: width - 7, bottom: insetTop + 38, width: 87, height: 32 };
}
