import {
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  lexer,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { slashComment } from './common/comments.ts';
import {
  charLiteral,
  declaredName,
  lineString,
  numbers,
  strayMark,
  whiteSpace,
} from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import { namesByShape, typeName } from './common/names-by-shape.ts';

export const meta: Meta = {
  title: 'Zig',
  aliases: ['zir', 'zon'],
  filenames: ['*.zig', '*.zon'],
  mimetypes: ['text/x-zig', 'text/zig'],
  signature: /^const std = @import\("std"\);/m,
};

const keywords: WordList[] = [
  [Keyword, 'fn', push('functionName')],
  [
    Keyword,
    `and asm break catch continue defer else enum errdefer error for if opaque or orelse resume
    return struct suspend switch test try union unreachable usingnamespace while`,
  ],
  [
    Keyword.Reserved,
    `addrspace align allowzero callconv comptime const export extern inline linksection noalias
    noinline nosuspend packed pub threadlocal var volatile`,
  ],
  [Keyword.Constant, 'true false null undefined'],
  [
    Keyword.Type,
    `anyerror anyframe anyopaque anytype bool c_char c_int c_long c_longdouble c_longlong c_short
    c_uint c_ulong c_ulonglong c_ushort comptime_float comptime_int f16 f32 f64 f80 f128 isize
    noreturn type usize void`,
  ],
];

const name = re`${identifier}|@"(?:[^"\\\n]|\\.)*"?`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      rule(/\\\\.*/, Str.Heredoc),
      rule(/"/, Str, push('string')),
      rule(charLiteral, Str.Char),
      rule(/0x[\da-fA-F_]+\.[\da-fA-F_]+(?:[pP][-+]?[\d_]+)?/, Num.Float),
      numbers(),
      rule(/@\w+/, Name.Builtin),
      rule(/[iu]\d+\b/, Keyword.Type),
      // Keywords up to Zig 0.14, and ordinary names since.
      rule(/(?<!\.)(?:async|await)(?= \w)/, Keyword),
      rule(/\.\.\.?|[-+*%&|^~!<>=?]+|\/=?/, Operator),
      rule(/\.(?=[A-Za-z_])/, Punctuation, push('member')),
      namesByShape(keywords, name),
      strayMark,
    ],
    member: [
      rule(typeName, Name.Class, pop),
      rule(re`${identifier}(?=\()`, Name.Function, pop),
      rule(identifier, Name, pop),
    ],
    functionName: declaredName(Name.Function, name),
    string: lineString('"'),
  },
});
