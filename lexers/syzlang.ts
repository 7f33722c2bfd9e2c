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
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { strayMark } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Syzlang',
  signature: /^resource \w+\[\w+\](?::|$)/m,
};

const known: WordList[] = [
  [
    Keyword,
    `_ align automatic automatic_helper breaks_returns disabled fsck if ignore_return in inout
    no_generate no_minimize opt out out_overlay packed parent prog_timeout remote_cover size snapshot
    syscall timeout value varlen`,
  ],
  [
    Keyword.Type,
    `array bitsize bool8 bool16 bool32 bool64 boolptr buffer bytesize bytesize2 bytesize4 bytesize8
    compressed_image const csum filename fileoff flags fmt glob int8 int16 int16be int32 int32be
    int64 int64be intptr len offsetof optional proc ptr ptr64 string stringnoz text vma vma64 void`,
  ],
];

const name = /[A-Za-z_]\w*/;

export default lexer({
  states: {
    root: [
      rule(/^(include|incdir)([ \t]*)(<)([^>\n]*)/, [Keyword, Text, Punctuation, Str]),
      rule(/^(?:define|meta|resource|type)(?= +\w)/, Keyword),
      rule(re`^${name}(?=[$(])`, Name.Function),
      rule(/(?<=\$)\w+/, Name.Magic),
      // A field or an argument is a name and then a type, and may be spelled like a type itself.
      rule(re`${name}(?=[ \t]+[A-Za-z_])`, Name),
      rule(name, words(known, Name)),
      rule(/\s+/, Text),
      rule(/#.*/, Comment),
      rule(/"[^"\n]*"?/, Str.Double),
      rule(/`[^`\n]*`?/, Str.Backtick),
      rule(/'[^\n]'/, Str.Char),
      rule(/0x[\da-f]+[ul]*/i, Num.Hex),
      rule(/\d+[ul]*/i, Num.Integer),
      rule(/[=!]=|<<|>>|[-+*/%&|^~!?]/, Operator),
      strayMark,
    ],
  },
});
