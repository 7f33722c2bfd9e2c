// Any character outside ASCII, apart from spaces, counts as a letter. That is wider than any
// specification, but calm, and far cheaper to compile than Unicode properties.
import { re } from '../../src/engine/vocabulary.ts';

/** For use inside a character class: re`[\w$${wide}]`. */
export const wide = String.raw`\u00a1-\u1fff\u200c\u200d\u2030-\u2fff\u3001-\uffff`;

/** A letter or underscore, then letters, digits and underscores, in any script. */
export const identifier = re`[A-Za-z_${wide}][\w${wide}]*`;
