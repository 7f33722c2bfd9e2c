import { Num, re, rule } from '../../src/engine/vocabulary.ts';
import { atomEnd } from './lisp-reader.ts';

// A hash stands for an unknown digit.
const digits = /\d+#*/;
const unsigned = re`(?:${digits}(?:\.[\d#]*|\/${digits})?|\.${digits})(?:[defslt][+-]?\d+)?`;
const signed = re`[+-](?:${unsigned}|(?:inf|nan)\.[0ft])`;
const real = re`${signed}|${unsigned}`;
const complex = re`${real}(?:@${real})?|${real}?(?:${signed}|[+-])i`;

export const decimal = re`${complex}${atomEnd}`;

const prefix = (radix: string) => new RegExp(`#${radix}(?:#[ei])?|#[ei]#${radix}`, 'i');

export const numbers = [
  rule(re`(?:#d)?[+-]?\d+${atomEnd}`, Num.Integer),
  rule(re`${prefix('x')}[\w.#/@+-]+`, Num.Hex),
  rule(re`${prefix('o')}[\w.#/@+-]+`, Num.Oct),
  rule(re`${prefix('b')}[\w.#/@+-]+`, Num.Bin),
  // Exact fractions and complex numbers are not floats.
  rule(re`(?:${prefix('d')}|#e|(?=[\d/@i+-]+${atomEnd}))${decimal}`, Num),
  rule(re`(?:#i)?${decimal}`, Num.Float),
];
