import {
  Comment,
  Punctuation,
  Str,
  Text,
  pop,
  push,
  re,
  rule,
  type Rules,
} from '../../src/engine/vocabulary.ts';

/** A character that is neither white space nor a delimiter, in PostScript and in PDF. */
export const regular = /[^\0\t\n\f\r ()<>[\]{}/%]/;
export const tokenEnd = re`(?!${regular})`;

export const whiteSpace = rule(/[\0\t\n\f\r ]+/, Text);
export const percentComment = rule(/%[^\n\r\f]*/, Comment.Single);

/** Strings and brackets. The lexer gives `stringContent` the state name `string`. */
export const delimited: Rules = [
  rule(/\(/, Str, push('string')),
  rule(/<(?!<)[\da-fA-F\s]*(?:>|(?![^]))/, Str.Other),
  rule(/<<|>>|[<>[\]{})]/, Punctuation),
];

/** Parentheses that pair up need no escape. */
export const stringContent: Rules = [
  rule(/\(/, Str, push('string')),
  rule(/\)/, Str, pop),
  rule(/\\(?:[0-7]{1,3}|[^])?/, Str.Escape),
  rule(/[^()\\]+/, Str),
];
