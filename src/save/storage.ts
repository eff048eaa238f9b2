/** Both calls may throw. A missing key reads as `''`. */
export interface Storage {
  read(key: string): unknown;
  write(key: string, value: unknown): void;
}
