import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Variable,
  lexer,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import { strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'SuperCollider',
  aliases: ['sclang', 'scd'],
  filenames: ['*.sc', '*.scd'],
  mimetypes: ['application/supercollider', 'text/supercollider'],
  interpreters: ['sclang'],
  signature: /\bSynthDef\(\\\w|\bSinOsc\.[ak]r\(/,
};

const keywords: WordList[] = [
  [Keyword, 'arg classvar const super this var'],
  [Keyword.Constant, 'true false nil inf pi'],
  [Keyword.Reserved, 'case do for forBy if loop new switch while'],
  [
    Name.Builtin,
    `_ currentEnvironment thisFunction thisFunctionDef thisMethod thisProcess thisThread
    topEnvironment`,
  ],
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/"(?:[^"\\]|\\[^])*"?/, Str),
      rule(/'(?:[^'\\\n]|\\.)*'?|\\\w*/, Str.Other),
      rule(/\$\\?[^\ud800-\udfff]/, Str.Char),
      rule(/0x[\da-fA-F]+/, Num.Hex),
      // A radix, as in `16rFF`, or an accidental on a scale degree, as in `2b` and `4s50`.
      rule(/\d+(?:r[\dA-Za-z]+(?:\.[\dA-Z]+)?|[bs]+\d*\b)/, Num.Float),
      rule(/\d+(?:\.\d+)?(?:[eE][-+]?\d+)?(?:pi)?/, Num.Float),
      rule(re`~${identifier}`, Variable.Global),
      rule(/[A-Z]\w*/, Name.Class),
      rule(re`${identifier}:`, Name.Label),
      rule(identifier, words(keywords, Name)),
      rule(/[-+*%&|^!<>=?@]+|\//, Operator),
      strayMark,
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
  },
});
