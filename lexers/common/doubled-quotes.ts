import { Str, pop, re, rule, type Rules, type Token } from '../../src/engine/vocabulary.ts';

/** The rules inside a one-line string, in which the quote is written twice to stand for itself. */
export const doubledQuoteBody = (quote: string, token: Token): Rules => [
  rule(re`${quote}${quote}`, Str.Escape),
  rule(re`${quote}|$`, token, pop),
  rule(re`[^${quote}\n]+`, token),
];
