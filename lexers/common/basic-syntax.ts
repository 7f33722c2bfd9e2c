// What the descendants of Microsoft's BASIC agree on.
import { Comment, Num, re, rule, type Rules } from '../../src/engine/vocabulary.ts';

export const remarks: Rules = [rule(/(?:'|rem(?=\s|$)).*/i, Comment.Single)];

export const radixNumbers: Rules = [
  rule(/&h[\da-f][\da-f_]*(?:u?[sil]\b|[%&])?/i, Num.Hex),
  rule(/&o[0-7][0-7_]*(?:u?[sil]\b|[%&])?/i, Num.Oct),
  rule(/&b[01][01_]*(?:u?[sil]\b|[%&])?/i, Num.Bin),
];

/** Decimal numbers, given the suffixes that make one a float and those that keep it whole. */
export function decimalNumbers(floatSuffix: RegExp, integerSuffix: RegExp): Rules {
  const digits = /\d[\d_]*/;
  const exponent = /[ed][+-]?\d+/i;
  const fraction = re`${digits}\.(?![a-z_]{2})[\d_]*|\.${digits}`;
  return [
    rule(re`(?:${fraction}${exponent}?|${digits}${exponent})${floatSuffix}?`, Num.Float),
    rule(re`${digits}${floatSuffix}`, Num.Float),
    rule(re`${digits}${integerSuffix}?`, Num.Integer),
  ];
}
