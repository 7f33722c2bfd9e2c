import { Str, pop, rule, type Rules, type Token } from '../../src/engine/vocabulary.ts';

/**
 * The rules inside a string that has backslash escapes. `end` matches what closes it, and `extra`
 * may add substitutions that start with `$`, `%`, `@` or `[`.
 */
export const stringBody = (end: RegExp, token: Token, extra: Rules = []): Rules => [
  rule(end, token, pop),
  extra,
  rule(
    /\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|x[\da-fA-F]{1,2}|[0-7]{1,3}|[^])/,
    Str.Escape,
  ),
  rule(/[^"'\\$%@[\n]+|[^]/, token),
];
