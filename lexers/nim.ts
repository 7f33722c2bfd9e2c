import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment } from './common/comments.ts';
import { identifier, wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Nim',
  aliases: ['nimrod', 'nims'],
  filenames: ['*.nim', '*.nims', '*.nimble', '*.nimrod'],
  mimetypes: ['text/x-nim'],
  interpreters: ['nim'],
};

const known: WordList[] = [
  [Keyword, 'converter func iterator macro method proc template', push('routineName')],
  [
    Keyword,
    `addr as asm bind block break case cast concept const continue defer discard distinct do elif
    else end enum except export finally for from if import include interface let mixin object of out
    ptr raise ref return static try tuple type using var when while yield`,
  ],
  [Operator.Word, 'and div in is isnot mod not notin or shl shr xor'],
  [Keyword.Pseudo, 'false nil true'],
  [
    Keyword.Type,
    `array auto bool byte cchar cdouble cfloat char cint clong csize_t cstring cuint float float32
    float64 int int16 int32 int64 int8 openArray pointer range seq set string typed typedesc uint
    uint16 uint32 uint64 uint8 untyped varargs void`,
  ],
];
const spellings = new Map(
  known.flatMap((list) => list[1].split(/\s+/).map((word) => [word, list])),
);

const digits = /\d[\d_]*/;
const exponent = re`[eE][+-]?${digits}`;
const suffix = re`'${identifier}|[iIuUfF]\d*|[dD]`;
const quotedName = /`[^`\n]+`/;
const longString = /"""[^]*?(?:"{3,}|(?![^]))/;
const escape = rule(/\\(?:\d+|x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|.)?/, Str.Escape);
const fields = [rule(/\{\{|\}\}/, Str.Escape), rule(/\{/, Str.Interpol, push('field'))];
const text = rule(/[^"\\{}\n]+|[^]/, Str);
const closingQuote = rule(/"|$/, Str, pop);

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/##\[/, Str.Doc, push('documentation')),
      rule(/#\[/, Comment.Multiline, push('comment')),
      rule(/##.*/, Str.Doc),
      rule(/#.*/, Comment),
      rule(/(fmt|&)(""")/, [Str.Affix, Str], push('longFormat')),
      rule(/(fmt)(")/, [Str.Affix, Str], push('rawFormat')),
      rule(/(&)(")/, [Operator, Str], push('format')),
      rule(re`[rR]?${longString}`, Str),
      // A string that touches a name is raw: only a doubled quote is special.
      rule(re`(?:[rR]|(?<=[\w${wide}]))"(?:[^"\n]|"")*"?`, Str),
      rule(/"/, Str, push('string')),
      rule(/'(?:\\(?:\d+|x[\da-fA-F]{2}|.)|[^\\\n])'/, Str.Char),
      rule(re`0[xX][\da-fA-F_]+${suffix}?`, Num.Hex),
      rule(re`0[bB][01_]+${suffix}?`, Num.Bin),
      rule(re`0[ocC][0-7_]+${suffix}?`, Num.Oct),
      rule(
        re`${digits}(?:(?:\.${digits}${exponent}?|${exponent})${suffix}?|'?[fFdD]\d*\b)`,
        Num.Float,
      ),
      rule(re`${digits}${suffix}?`, Num.Integer),
      // After its first letter, a word may be spelt with any underscores and capitals.
      rule(/[a-z][a-z\d]*[A-Z_]\w*/, ([word], context) => {
        const list = spellings.get(word.replaceAll('_', '').toLowerCase());
        if (!list) return false;
        context.emit(list[0]);
        if (list[2]) context.go(list[2]);
      }),
      rule(identifier, words(known, Name)),
      rule(quotedName, Name),
      rule(/\.\.|[-+*/\\<>=@$~&%|!?^[\]]/, Operator),
      rule(/[(){},;:.'`…]/, Punctuation),
    ],
    routineName: [
      rule(/[ \t]+/, Text),
      rule(re`${identifier}|${quotedName}`, Name.Function, pop),
      otherwise(pop),
    ],
    comment: nestedComment('comment', /#\[/, /\]#/),
    documentation: nestedComment('documentation', /##\[/, /\]##/, Str.Doc),
    string: [closingQuote, escape, text],
    format: [closingQuote, escape, fields, text],
    rawFormat: [rule(/""/, Str), closingQuote, fields, text],
    longFormat: [rule(/"{3,}/, Str, pop), fields, text],
    field: [
      rule(/(?::[^{}()"\n]*)?\}|$|(?="(?!.*\}))/, Str.Interpol, pop),
      rule(/[ \t]+/, Text),
      rule(/\\"[^"\n]*"/, Str),
      include('root'),
    ],
  },
});
