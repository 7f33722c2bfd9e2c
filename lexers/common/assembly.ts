import {
  Comment,
  Num,
  Text,
  pop,
  re,
  rule,
  type Rules,
  type Token,
} from '../../src/engine/vocabulary.ts';

export const semicolonComment = rule(/;.*/, Comment.Single);
export const blanks = rule(/[^\S\n]+/, Text);

/** Leaves the operands of a statement, and the newline to the state below. */
export const endOfStatement = rule(/$/, Text, pop);

/**
 * The number notation of Motorola and MOS: `$ff`, `%1010`, `@17`. `before` may lead each number.
 * A `%` that touches the end of an operand is the remainder operator.
 */
export const sigilNumbers = (before: string, decimal: Token): Rules => [
  rule(re`${before}(?:\$|0[xX])[\da-fA-F]+`, Num.Hex),
  rule(re`(?<![\w)])${before}%[01][01_]*\b`, Num.Bin),
  rule(re`${before}@[0-7]+\b`, Num.Oct),
  rule(re`${before}\d+`, decimal),
];
