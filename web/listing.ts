/** What a page knows of its own version of the game. It is JSON inside the page, so the two cannot come apart. */
export interface Listing {
  /** Each file of the package, by its path. `url` is relative to the page, and changes with the file's bytes. */
  readonly files: Record<string, { readonly url: string; readonly integrity: string }>;
}

/** Throws if the page is not the game's, as when a hotel's network answers in place of the host. */
export function listingIn(page: string): Listing {
  const [, json = ''] = /<script[^>]* id="listing"[^>]*>([^<]*)/.exec(page) ?? [];
  return JSON.parse(json);
}
