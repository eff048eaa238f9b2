type Wx = typeof wx;

/** Some calls of `wx`. They take what the official typings say, and give back as much as the game reads. */
export type Calls = {
  [Name in keyof Wx]?: Wx[Name] extends (...args: infer Arguments) => unknown ? (...args: Arguments) => unknown : never;
};
