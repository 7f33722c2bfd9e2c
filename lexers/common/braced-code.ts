import {
  Str,
  include,
  pop,
  push,
  rule,
  type Rules,
  type Token,
} from '../../src/engine/vocabulary.ts';
/**
 * The states for `root`'s code between `${` and `}`, which a string enters by pushing
 * `interpolation`. No rule of `root` may take a brace as part of a longer run of signs.
 */
export function bracedCode(brace: Token): Record<string, Rules> {
  const code = [rule(/\{/, brace, push('braces')), include('root')];
  return {
    interpolation: [rule(/\}/, Str.Interpol, pop), code],
    braces: [rule(/\}/, brace, pop), code],
  };
}

export const dollarBrace = rule(/\$\{/, Str.Interpol, push('interpolation'));
