/** A slow piece of the build, such as drawing one picture, which need not be done again while its inputs are the same. */
export interface Step<T> {
  /** What the build's progress calls it. */
  readonly name: string;
  readonly inputs: readonly unknown[];
  run(): T | Promise<T>;
}

/**
 * `make(...inputs)`, to be called later or never. The inputs and the result are plain data and buffers. `make` must
 * read nothing of assets/ or src/ but its inputs, or a change there would be missed.
 */
export const step = <Inputs extends unknown[], T>(
  name: string,
  make: (...inputs: Inputs) => T | Promise<T>,
  ...inputs: Inputs
): Step<T> => ({ name, inputs: [make.name, ...inputs], run: () => make(...inputs) });
