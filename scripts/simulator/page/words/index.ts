import { CHINESE } from './chinese';
import { ENGLISH, type Words } from './english';

/** The page's words, in the browser's language. */
export const words: Words = /^zh\b/i.test(navigator.language) ? CHINESE : ENGLISH;
