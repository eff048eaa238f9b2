import type { Device } from './devices';

interface Subpackage {
  readonly name?: string;
  readonly root: string;
}

/** What the simulator reads of game.json. */
export interface GameConfig {
  readonly deviceOrientation?: string;
  readonly openDataContext?: string;
  readonly subpackages?: readonly Subpackage[];
  readonly subPackages?: readonly Subpackage[];
}

export function readGameConfig(files: Record<string, Uint8Array>): GameConfig {
  try {
    return JSON.parse(new TextDecoder().decode(files['game.json']));
  } catch (error) {
    throw new Error(`The package's game.json is missing, or is not JSON: ${(error as Error).message}`);
  }
}

/** The device as it is held for this game. On its side it has no status bar, and a notch costs both ends. */
export function heldFor(device: Device, { deviceOrientation }: GameConfig): Device {
  const { width, height, insetTop, insetBottom } = device;
  if (!deviceOrientation?.startsWith('landscape') || width >= height) return device;
  return { ...device, width: height, height: width, insetTop: 0, insetSides: insetBottom > 0 ? insetTop : 0 };
}
