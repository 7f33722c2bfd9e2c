import { Comment, Keyword, Name, Num, Str, push, re, rule } from '../../src/engine/vocabulary.ts';
import { nestedComment } from './comments.ts';
import { wideLetters, wideSigns } from './letters-and-signs.ts';

/** For use inside a character class. */
export const signs = String.raw`!#$%&*+./<=>?@\\^|~:\-${wideSigns}`;
export const operator = re`[${signs}]+`;

export const nameTail = re`[\w'${wideLetters}]*`;
export const lowerName = re`[a-z_]${nameTail}`;
export const upperName = re`[A-Z]${nameTail}`;
export const moduleName = re`${upperName}(?:\.[A-Z${wideLetters}]${nameTail})*`;

/** A name that starts outside ASCII, where the case of that letter still makes a constructor. */
export const wideName = rule(re`[${wideLetters}]${nameTail}`, ([name], context) =>
  context.emit(/^[\p{Lu}\p{Lt}]/u.test(name) ? Keyword.Type : Name),
);

export const escape = /\\(?:\^[@-_]|[A-Z][A-Z\d]{1,2}|x[\da-fA-F]+|o[0-7]+|\d+|u\{[\da-fA-F]+\}|.)/;
export const character = rule(re`'(?:[^'\\\n]|[\ud800-\udbff].|${escape})'`, Str.Char);

export const opensComment = rule(/\{-/, Comment.Multiline, push('comment'));
export const insideComment = nestedComment('comment', /\{-/, /-\}/);

const digits = /\d[\d_]*/;
export const numbers = [
  rule(/0x[\da-f_]+(?:\.[\da-f_]+)?(?:p[+-]?\d+)?/i, Num.Hex),
  rule(/0o[0-7_]+/i, Num.Oct),
  rule(/0b[01_]+/i, Num.Bin),
  rule(re`${digits}(?:\.${digits}(?:[eE][+-]?\d+)?|[eE][+-]?\d+)`, Num.Float),
  rule(digits, Num.Integer),
];
