import { UNSHOWABLE } from './controls.ts';
import type { Tokens } from './lines.ts';
import { tokenNames } from '../themes/token-names.ts';

/** JSON leaves DEL, the C1 controls and overrides as they are, and a terminal may obey them. */
const quote = (text: string): string =>
  JSON.stringify(text).replace(
    UNSHOWABLE,
    (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** A line for each token: its full name, then its text as a JSON string. */
export const raw = (tokens: Tokens): string =>
  tokens
    .map(({ type, text }) => `${tokenNames.get(type) ?? quote(type)} ${quote(text)}\n`)
    .join('');
