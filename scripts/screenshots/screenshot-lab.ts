import { buildPackage, UNMARKED_PACKAGE } from '../build/build';
import { buildPage } from '../simulator/build-page';
import type { Lab } from '../simulator/driver/lab';

/** Builds a package that opens at any scene, and starts a browser on it. The caller closes `lab`. */
export async function openScreenshotLab(): Promise<{ lab: Lab } & typeof import('./shoot')> {
  await Promise.all([buildPackage(UNMARKED_PACKAGE, 'development'), buildPage()]);
  // Imported late, because they import .generated/assets, which the build above writes.
  const [driver, shooting] = await Promise.all([import('../simulator/driver/lab'), import('./shoot')]);
  return { lab: await driver.Lab.open(UNMARKED_PACKAGE), ...shooting };
}
