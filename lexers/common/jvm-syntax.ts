import {
  Num,
  Text,
  otherwise,
  pop,
  re,
  rule,
  type Rules,
  type Token,
} from '../../src/engine/vocabulary.ts';
import { wide } from './identifiers.ts';

export const namePart = re`[\w$${wide}]`;
/** An identifier in which `$` is a letter. */
export const name = re`[A-Za-z_$${wide}]${namePart}*`;

/** Holds where a type and a space come before, so that a name here is being declared. */
export const afterType =
  /(?<= )(?<=(?:[\w\]]|[^-=\s]>) )(?<!\b(?:return|else|throw|new|assert|yield|case|do|in|when) )/;

/** Java's numbers. A point needs a digit after it, which leaves `1..2` and `1.abs()` alone. */
export function numbers(integerSuffix: RegExp, floatSuffix: RegExp): Rules {
  const digits = /\d[\d_]*/;
  const exponent = re`[eE][+-]?${digits}`;
  const fraction = re`${digits}\.${digits}|(?<!\.)\.${digits}`;
  return [
    rule(re`0[xX][\da-fA-F_]+${integerSuffix}?`, Num.Hex),
    rule(re`0[bB][01_]+${integerSuffix}?`, Num.Bin),
    rule(re`(?:${fraction}${exponent}?|${digits}${exponent})${floatSuffix}?`, Num.Float),
    rule(re`${digits}${floatSuffix}`, Num.Float),
    rule(re`${digits}${integerSuffix}?`, Num.Integer),
  ];
}

/** The rules of a state that colours the next name on the line, if there is one. */
export const declared = (token: Token, pattern = name): Rules => [
  rule(/[ \t]+/, Text),
  rule(pattern, token, pop),
  otherwise(pop),
];
