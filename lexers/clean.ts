import {
  Comment,
  Keyword,
  Name,
  Num,
  Punctuation,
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
  type Token,
} from '../src/engine/vocabulary.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Clean',
  aliases: ['icl', 'dcl'],
  filenames: ['*.dcl', '*.icl'],
  signature: /^(?:implementation|definition) module [\w.`]+;?$/m,
};

const keywords = `case class derive dynamic export foreign from generic if import in infix infixl
  infixr instance let module of otherwise qualified special where with`;

const nameTail = re`[\w\x60${wide}]*`;
const escape = /\\(?:[xX][\da-fA-F]{1,2}|[dD]\d{1,3}|[0-7]{1,4}|.)/;

// A line comment counts inside a block comment too, and hides its closing mark.
const insideComment = (state: string, token: Token): Rules => [
  rule(/\/\/.*/, token),
  nestedComment(state, /\/\*/, /\*\//, token),
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/\/\/\*.*/, Comment.Doc),
      slashComment,
      rule(/\/\*\*(?!\/)/, Comment.Doc, push('documentation')),
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/"/, Str.Double, push('string')),
      rule(re`'(?:[^'\\\n]|${escape})'`, Str.Char),
      rule(/'[A-Za-z_][\w`.]*'(?=\.[^\s.])/, Name.Namespace),
      // A list of characters, as in ['abc'].
      rule(/'(?:[^'\\\n]|\\.)*'/, Str.Single),
      rule(/0x[\da-f]+/i, Num.Hex),
      rule(/\d+\.\d+(?:E[+-]?\d+)?/i, Num.Float),
      rule(/0[0-7]+\b/, Num.Oct),
      rule(/\d+/, Num.Integer),
      rule(/code(?:\s+inline)?\s*\{/, Comment.Preproc, push('machineCode')),
      rule(/(?:implementation|definition|system)(?= +module\b)|as(?= +[A-Z][\w`]*$)/, Keyword),
      rule(re`[A-Z]${nameTail}`, Keyword.Type),
      rule(re`[a-z_${wide}]${nameTail}`, words([[Keyword, keywords]], Name)),
      rule(/(?:[-~@#$%^?!+*<>\\|&=:.]|\/(?![/*]))+|[()[\]{},;`'…]/, Punctuation),
    ],
    comment: insideComment('comment', Comment.Multiline),
    documentation: insideComment('documentation', Comment.Doc),
    string: [
      rule(/"|$/, Str.Double, pop),
      rule(escape, Str.Escape),
      rule(/[^"\\\n]+|\\/, Str.Double),
    ],
    machineCode: [
      rule(/\}/, Comment.Preproc, pop),
      rule(/\s+/, Text),
      rule(/\|.*/, Comment.Single),
      rule(/"/, Str.Double, push('string')),
      rule(/^\.\w+|(?<=^[ \t]{1,16})[a-z]\w*/, Name.Builtin),
      rule(/-?\d+/, Num.Integer),
      rule(/[^\s}"|]+/, Name),
    ],
  },
});
