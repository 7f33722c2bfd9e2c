import {
  Keyword,
  Name,
  Num,
  Punctuation,
  Str,
  pop,
  push,
  re,
  rule,
  type Rules,
} from '../../src/engine/vocabulary.ts';
import { wide } from './identifiers.ts';

export const nameTail = re`[\w'${wide}]*`;
export const lowerName = re`[a-z_${wide}]${nameTail}`;
export const upperName = re`[A-Z]${nameTail}`;

export const escape =
  /\\(?:\d{3}|x[\da-fA-F]{2}|o[0-7]{3}|u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])/;
export const character = re`'(?:[^'\\]|${escape})'`;

/** A quote is a character's if another closes it, or else a type variable's. Names take primes. */
export const quotes = [rule(character, Str.Char), rule(/'/, Keyword)];

/** A capital starts a module where a dot follows, and otherwise a constructor. */
export const capitalised = [
  rule(re`(${upperName})(\.)(?!\.)`, [Name.Namespace, Punctuation]),
  rule(upperName, Name.Class),
];

export const opensString = rule(/"/, Str.Double, push('string'));
export const insideString = [
  rule(/"/, Str.Double, pop),
  rule(escape, Str.Escape),
  rule(/[^"\\]+|\\/, Str.Double),
];

/** OCaml's `{id|…|id}`, which may name an extension first. */
export const quotedString = rule(
  /\{(?:%%?[\w.]+(?![\w.]) *)?([a-z_]*)\|[^]*?(?:\|\1\}|(?![^]))/,
  Str.Other,
);

export function numbers(suffix: RegExp): Rules {
  const exponent = /[eE][+-]?\d[\d_]*/;
  return [
    rule(re`0[xX][\da-fA-F_]+(?:\.(?!\.)[\da-fA-F_]*)?(?:[pP][+-]?\d+)?${suffix}?`, Num.Hex),
    rule(re`0[oO][0-7_]+${suffix}?`, Num.Oct),
    rule(re`0[bB][01_]+${suffix}?`, Num.Bin),
    rule(re`\d[\d_]*(?:\.(?!\.)[\d_]*${exponent}?|${exponent})${suffix}?`, Num.Float),
    rule(re`\d[\d_]*${suffix}?`, Num.Integer),
  ];
}

export const basicTypes = 'array bool char float int list string unit';
