// The asset build's errors, in the system's language. Each ends with the page that helps.
import { UserError } from '../lib/cli.mjs';
import { guide, translated } from '../lib/language.mjs';

/**
 * A fault that editing assets/owner.json can cause.
 * @type {(english: string, chinese: string) => UserError}
 */
export const ownerFault = (english, chinese) =>
  new UserError(translated(`${english} See ${guide()}.`, `${chinese}详见 ${guide()}。`));

/**
 * A fault in the art, the words or the levels, which the owner's guide does not cover.
 * @type {(english: string, chinese: string) => UserError}
 */
export const sourceFault = (english, chinese) =>
  new UserError(translated(`${english} See docs/changing.md.`, `${chinese}详见 docs/changing.md（英文）。`));
