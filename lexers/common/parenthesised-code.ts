import {
  Punctuation,
  Str,
  include,
  pop,
  push,
  rule,
  type Rules,
} from '../../src/engine/vocabulary.ts';

const code = [rule(/\(/, Punctuation, push('parentheses')), include('root')];

/** The states for `root`'s code in a string, entered by pushing `interpolation` and left at `)`. */
export const parenthesisedCode: Record<string, Rules> = {
  interpolation: [rule(/\)/, Str.Interpol, pop), code],
  parentheses: [rule(/\)/, Punctuation, pop), code],
};
