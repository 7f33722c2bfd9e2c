import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  lexer,
  pop,
  push,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Windows registry',
  aliases: ['registry'],
  filenames: ['*.reg'],
  mimetypes: ['text/x-windows-registry'],
};

const comment = rule(/;.*/, Comment.Single);

export default lexer({
  states: {
    root: [
      whiteSpace,
      comment,
      rule(/Windows Registry Editor Version [\d.]+|REGEDIT\d?/, Name.Namespace),
      rule(/(\[)(-?)(HK[A-Z_]+(?![A-Z_])|)/, [Keyword, Operator, Name.Builtin], push('key')),
      rule(/"(?:[^"\\\n]|\\.)*"?|@/, Name.Attribute),
      rule(/=/, Operator, push('value')),
      rule(/[^\s=;]+/, Text),
    ],
    // A key's name may hold brackets of its own.
    key: [rule(/.*\]|.*/, Keyword, pop)],
    value: [
      rule(/$/, Text, pop),
      rule(/[ \t]+|\\[ \t]*\n/, Text),
      comment,
      rule(/"/, Str, push('string')),
      rule(/(?:dword|qword|hex(?:\([\da-f]+\))?)(?=:)/i, Keyword.Type),
      rule(/[\da-f]+\b(?:,[\da-f]+\b)*/i, Num.Hex),
      rule(/-/, Operator),
      rule(/[:,]/, Punctuation),
      rule(/\w+|./, Text),
    ],
    string: [rule(/"|$/, Str, pop), rule(/\\["\\]/, Str.Escape), rule(/[^"\\\n]+|\\/, Str)],
  },
});
