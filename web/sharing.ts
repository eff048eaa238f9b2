// A card is the page's address with the card's query.
import { showDialog, toast } from './page';
import { words } from './words';
import type { Calls } from './wx';

/** The player closed the sheet, or tapped twice and it is already open. */
const NOT_FAILURES = ['AbortError', 'InvalidStateError'];

/** The old way to copy, and the only one on plain http. Where even that is refused, the link stays up to be copied by hand. */
function copyFromField(url: string): void {
  const field = Object.assign(document.createElement('textarea'), { value: url, readOnly: true, rows: 4 });
  void showDialog(words.copyThis, [words.done], field);
  field.focus();
  field.setSelectionRange(0, url.length);
  field.onclick = (): void => field.setSelectionRange(0, url.length);
  if (!document.execCommand('copy')) return;
  field.closest('dialog')?.close();
  toast(words.copied);
}

/** A browser allows each of these ways only during a tap, so nothing is awaited before the first that it has. */
async function share(text: string, url: string): Promise<void> {
  try {
    if (navigator.share) return await navigator.share({ text, url });
  } catch (error) {
    if (NOT_FAILURES.includes((error as Error).name)) return;
  }
  try {
    await navigator.clipboard.writeText(url);
    toast(words.copied);
  } catch {
    copyFromField(url);
  }
}

export const sharingCalls: Calls = {
  shareAppMessage: ({ title = '', query }) =>
    void share(title, location.origin + location.pathname + (query ? `?${query}` : '')),
};
