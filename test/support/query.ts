import { readLink } from '../../src/formats/link';

export const parseQuery = (query) => Object.fromEntries(query.split('&').map((pair) => pair.split('=')));

export const linkOf = (query) => readLink(parseQuery(query));
