import {
  Comment,
  Keyword,
  Literal,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'JSL',
  filenames: ['*.jsl'],
};

// A name may hold spaces, so `New Window` is one word.
const nameCharacter = re`[\w'%.\\${wide}]`;
const name = re`[A-Za-z_${wide}]${nameCharacter}*(?:[ \t]+${nameCharacter}+)*`;
const month = /jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec/i;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/"(?:[^"\\\n]|\\!.|\\(?!!))*"n\b/, Variable),
      rule(/"/, Str.Double, push('string')),
      rule(/<</, Operator, push('message')),
      rule(/…/, Punctuation),
      // The language has no reserved words: control flow is made of calls too.
      rule(re`${name}(?=[ \t]*\()`, Keyword),
      rule(name, Variable),
      include('literals'),
      rule(/(?<=[\w)\]])::|:[*/]|[-+*/^=<>!&|`?@]/, Operator),
      strayMark,
    ],
    literals: [
      rule(re`\d\d?${month}\d\d(?:\d\d)?(?::\d\d?:\d\d(?::\d\d(?:\.\d+)?)?)?`, Literal.Date),
      rule(/\.\.+/, Punctuation),
      // A lone dot is the missing value.
      rule(/(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|\./, Num),
    ],
    message: [rule(/\s+/, Text), rule(name, Name.Function, pop), otherwise(pop)],
    string: [
      rule(/"/, Str.Double, pop),
      rule(/\\!(?:U[\da-fA-F]{4}|.)/, Str.Escape),
      rule(/\\\[/, Str.Escape, push('verbatim')),
      rule(/[^"\\]+|\\/, Str.Double),
    ],
    verbatim: [rule(/\]\\/, Str.Escape, pop), rule(/[^\]]+|\]/, Str.Double)],
    comment: nestedComment('comment', /\/\*/, /\*\//),
  },
});
