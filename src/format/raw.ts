import type { Tokens } from './lines.ts';
import { tokenNames } from '../themes/token-names.ts';

/** JSON leaves DEL and the C1 controls as they are, and a terminal may obey them. */
const quote = (text: string): string =>
  JSON.stringify(text).replace(/\p{Cc}/gu, (one) => `\\u00${one.charCodeAt(0).toString(16)}`);

/** A line for each token: its full name, then its text as a JSON string. */
export const raw = (tokens: Tokens): string =>
  tokens
    .map(({ type, text }) => `${tokenNames.get(type) ?? quote(type)} ${quote(text)}\n`)
    .join('');
