import {
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, hashComment, slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Jsonnet',
  aliases: ['libsonnet'],
  filenames: ['*.jsonnet', '*.libsonnet'],
  mimetypes: ['text/x-jsonnet'],
};

const keywords: WordList[] = [
  [
    Keyword,
    'assert else error for if import importbin importstr in local self super tailstrict then',
  ],
  [Keyword.Declaration, 'function'],
  [Keyword.Constant, 'true false null'],
];

const digits = /\d+(?:_\d+)*/;
const exponent = re`[eE][-+]?${digits}`;

const quoted = (quote: string): Rules => [
  rule(re`${quote}`, Str, pop),
  rule(/\\(?:u[\da-fA-F]{4}|[^])?/, Str.Escape),
  rule(re`[^${quote}\\]+`, Str),
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      hashComment,
      blockComment,
      // Bars close a text block only on a line with less indentation than its first.
      rule(/\|\|\|-?[ \t]*\n+([ \t]+)(?![ \t]).*(?:\n+\1.*)*(?:\n\s*\|\|\|)?/, Str),
      rule(/@"(?:[^"]|"")*"?|@'(?:[^']|'')*'?/, Str),
      rule(/"/, Str, push('double')),
      rule(/'/, Str, push('single')),
      rule(re`${digits}(?:\.${digits}${exponent}?|${exponent})`, Num.Float),
      rule(digits, Num.Integer),
      rule(/\$/, Keyword),
      rule(re`std\.${identifier}`, Name.Builtin),
      rule(identifier, words(keywords, Name.Other)),
      rule(/[-+*/%&|^~!=<>]/, Operator),
      strayMark,
    ],
    double: quoted('"'),
    single: quoted("'"),
  },
});
