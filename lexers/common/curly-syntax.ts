import {
  Num,
  Punctuation,
  Str,
  Text,
  otherwise,
  pop,
  re,
  rule,
  type Rules,
  type Token,
} from '../../src/engine/vocabulary.ts';
import { identifier } from './identifiers.ts';

export const whiteSpace = rule(/\s+/, Text);

/** Goes last. Documents put `…`, backticks and the like in code, and those are not errors. */
export const strayMark = rule(/[^\w\s]/, Punctuation);

const codePoint = /[xuoN]\{[\w -]*\}|x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}/;
export const escapeSequence = re`\\(?:${codePoint}|[^\ud800-\udfff])`;

/** A pattern for any of these words, for those that are keywords only in some places. */
export const anyOf = (list: string): RegExp => new RegExp(list.split(/\s+/).join('|'));

/** It must close on its line, so that a lone apostrophe starts nothing. */
export const charLiteral = /(?<!\\)'(?:[^'\\\n]|\\.)+'/;

const escape = rule(escapeSequence, Str.Escape);

const stringText = (quote: string, token: Token): Rules => [
  escape,
  rule(re`[^${quote}\\\n]+|[^]`, token),
];

/** The inside of a string that ends with its line at the latest. */
export const lineString = (quote: string, token: Token = Str): Rules => [
  rule(re`${quote}|$`, token, pop),
  stringText(quote, token),
];

/** The inside of a string that may span lines. */
export const longString = (quote: string, token: Token = Str): Rules => [
  rule(re`${quote}`, token, pop),
  stringText(quote, token),
];

const gap = rule(/[ \t]+/, Text);
const noName = otherwise(pop);

/** The state after a word such as `class`, where the name may be missing. */
export const declaredName = (token: Token, name = identifier): Rules => [
  gap,
  rule(name, token, pop),
  noName,
];

interface NumberSyntax {
  /** The mark that may stand between digits. */
  separator?: '_' | "'";
  /** Whether `.5` is a number. */
  leadingPoint?: boolean;
  /** A lookahead for what may follow the point. By default only a digit may. */
  afterPoint?: RegExp;
  /** The start of the suffixes that make a float of a whole number. */
  floatSuffix?: RegExp;
  /** Whether `0b1` is a number, as it is by default. */
  binary?: boolean;
  /** How octal numbers start: by default with `0o`. With `0`, both `017` and `0o17` are octal. */
  octal?: '0o' | '0' | false;
}

/** Numbers in four bases. Any letters that follow are a suffix, as units and user types need. */
export function numbers(syntax: NumberSyntax = {}): Rules {
  const {
    separator = '_',
    afterPoint = /(?=\d)/,
    floatSuffix,
    binary = true,
    octal = '0o',
  } = syntax;
  const digits = re`\d(?:${separator}*\d)*`;
  const hexDigits = re`(?:[\da-fA-F${separator}]*)`;
  const suffix = /(?:[A-Za-z_]\w*)?/;
  const rest = separator === '_' ? /\w*/ : /(?:'?\w)*/;
  const exponent = re`_*[eE][+-]?_*${digits}`;
  const floats = [
    re`0[xX]${hexDigits}(?:\.${hexDigits})?[pP][+-]?${digits}`,
    re`${digits}\.${afterPoint}${digits}?${exponent}?`,
    re`${digits}${exponent}`,
    syntax.leadingPoint && re`(?<![\w.])\.${digits}${exponent}?`,
  ].flatMap((form) => (form ? form.source : []));
  const suffixed = floatSuffix ? `|${re`${digits}_*${floatSuffix}\w*`.source}` : '';
  return [
    rule(re`(?:${floats.join('|')})${suffix}${suffixed}`, Num.Float),
    rule(re`0[xX]${rest}`, Num.Hex),
    binary ? rule(re`0[bB]${rest}`, Num.Bin) : [],
    octal ? rule(re`0${octal === '0' ? `${separator}?[oO0-7]` : 'o'}${rest}`, Num.Oct) : [],
    rule(re`\d${rest}`, Num.Integer),
  ];
}
