import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Variable,
  embed,
  goto,
  include,
  lexer,
  push,
  re,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { charLiteral, lineString, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { parserAction } from './common/parser-actions.ts';

export const meta: Meta = {
  title: 'Bison',
  aliases: ['yacc'],
  filenames: ['*.y', '*.yy', '*.ypp', '*.yacc'],
  mimetypes: ['text/x-bison', 'text/x-yacc'],
};

const symbol = /[A-Za-z_][\w.-]*/;
const reference = /\$(?:<[^<>\n]*>)?(?:\$|-?\d+|\w+|\[[\w.-]+\])|@(?:\$|\w+|\[[\w.-]+\])/;
const code = embed('cpp');
// What a C file starts with, and a grammar rule does not.
const startOfCode = /\s*(?:#|[A-Za-z_][\w \t*&<>]*(?:::[\w:~]+ ?|\n\w+ ?)?\()/;

export default lexer({
  embeds: ['cpp'],
  states: {
    root: [
      // An excerpt may begin among the rules, so that its first `%%` is the grammar's second.
      rule(re`^%%(?=${startOfCode})`, Keyword, push('epilogue')),
      rule(/^%%/, Keyword, push('rules')),
      include('grammar'),
    ],
    rules: [rule(/^%%/, Keyword, goto('epilogue')), include('grammar')],
    epilogue: [rule(/[^]+/, code)],
    grammar: [
      whiteSpace,
      slashComment,
      blockComment,
      rule(/(%\{)([^]*?)(%\}|(?![^]))/, [Comment.Preproc, code, Comment.Preproc]),
      rule(/%[A-Za-z][\w-]*/, Keyword),
      rule(/\{/, parserAction(embed('cpp', { resume: true }), reference)),
      rule(/"/, Str, push('string')),
      rule(charLiteral, Str.Char),
      rule(/<(?:[^<>\n]|<[^<>\n]*>)*>/, Keyword.Type),
      rule(/\[[\w.-]+\]/, Variable),
      rule(/0x[\da-f]+/i, Num.Hex),
      rule(/\d+/, Num.Integer),
      rule(re`${symbol}(?=(?:\[[\w.-]+\])?\s*:)`, Name.Function),
      rule(/[A-Z][A-Z\d_]*(?![\w.-])/, Name.Constant),
      rule(symbol, words([[Name.Builtin, 'error']], Name)),
      rule(/[|=]/, Operator),
      strayMark,
    ],
    string: lineString('"'),
  },
});
