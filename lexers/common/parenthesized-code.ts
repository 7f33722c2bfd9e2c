import {
  Punctuation,
  Str,
  include,
  pop,
  push,
  rule,
  type Rules,
} from '../../src/engine/vocabulary.ts';

/**
 * The states for `root`'s code between `\(` or `$(` and `)`, which a string enters by pushing
 * `interpolation`.
 */
export function parenthesizedCode(): Record<string, Rules> {
  const code = [rule(/\(/, Punctuation, push('parentheses')), include('root')];
  return {
    interpolation: [rule(/\)/, Str.Interpol, pop), code],
    parentheses: [rule(/\)/, Punctuation, pop), code],
  };
}
