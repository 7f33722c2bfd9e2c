import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment } from './common/comments.ts';

export const meta: Meta = {
  title: 'WebAssembly Text',
  aliases: ['wast', 'wasm'],
  filenames: ['*.wat', '*.wast'],
  mimetypes: ['text/webassembly'],
  signature: /^\(module(?: \$\S+)?\s+\((?:func|type|import|memory|global|table)\b/m,
};

const atom = /[\w!#$%&'*+./:<=>?@\\^`|~-]+/;
const atomEnd = /(?![^\s()";,[\]{}])/;
const id = re`\$(?:${atom}|"(?:[^"\\\n]|\\.)*"?)`;
const digits = /\d[\d_]*/;
const hexDigits = /[\da-fA-F][\da-fA-F_]*/;
const number = (pattern: RegExp, token: Token) => rule(re`[-+]?${pattern}${atomEnd}`, token);

const known: WordList[] = [
  [Keyword, 'func', push('functionName')],
  [
    Keyword,
    `array block catch catch_all catch_all_ref catch_ref cont data declare delegate do elem else
    end export field final global if import item local loop memory module mut null offset
    pagesize param rec ref result shared start struct sub table tag then try try_table type`,
  ],
  // The script commands of `.wast` files.
  [
    Keyword,
    `assert_exception assert_exhaustion assert_invalid assert_malformed assert_return assert_trap
    assert_unlinkable binary definition either get invoke quote register`,
  ],
  // The component model.
  [Keyword, 'alias canon component core instance instantiate lift lower outer with'],
  [
    Keyword.Type,
    `any anyfunc anyref arrayref contref eq eqref exn exnref extern externref f32 f32x4 f64 f64x2
    funcref i16 i16x8 i31 i31ref i32 i32x4 i64 i64x2 i8 i8x16 noexn noextern nofunc none
    nullexnref nullexternref nullfuncref nullref structref v128`,
  ],
  [Name.Builtin, 'call return_call', push('functionName')],
  [
    Name.Builtin,
    `br br_if br_on_cast br_on_cast_fail br_on_non_null br_on_null br_table call_indirect call_ref
    current_memory drop get_global get_local grow_memory nop resume resume_throw rethrow return
    return_call_indirect return_call_ref select set_global set_local suspend switch tee_local
    throw throw_ref unreachable`,
  ],
];

// Every other instruction is named after what it works on, and proposals keep adding more.
const subject =
  /[if](?:32|64)|v128|i8x16|[if]16x8|[if]32x4|[if]64x2|i31|any|array|atomic|cont|data|elem|extern|global|local|memory|ref|struct|table/;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/;;.*/, Comment.Single),
      rule(/\(;/, Comment.Multiline, push('comment')),
      rule(/"/, Str.Double, push('string')),
      rule(id, Variable),
      rule(re`(?<=\()@${atom}`, Name.Decorator),
      number(re`0x${hexDigits}`, Num.Hex),
      number(digits, Num.Integer),
      number(re`0x${hexDigits}(?:\.[\da-fA-F_]*)?(?:[pP][-+]?${digits})?`, Num.Float),
      number(re`${digits}(?:\.[\d_]*)?(?:[eE][-+]?${digits})?`, Num.Float),
      number(re`inf|nan(?::(?:0x${hexDigits}|canonical|arithmetic))?`, Num.Float),
      rule(/(offset|align)(=)/, [Keyword, Operator]),
      rule(re`${subject}\.[a-z][\w./:]*`, Name.Builtin),
      rule(atom, words(known, Name)),
      rule(/[(),;[\]{}]/, Punctuation),
    ],
    functionName: [rule(/[ \t]+/, Text), rule(id, Name.Function, pop), otherwise(pop)],
    comment: nestedComment('comment', /\(;/, /;\)/),
    string: [
      rule(/"|$/, Str.Double, pop),
      rule(/\\(?:[\da-fA-F]{2}|u\{[\da-fA-F_]+\}|[tnr"'\\])/, Str.Escape),
      rule(/[^"\\\n]+|\\/, Str.Double),
    ],
  },
});
