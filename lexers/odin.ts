import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  lexer,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import {
  charLiteral,
  declaredName,
  lineString,
  numbers,
  strayMark,
  whiteSpace,
} from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Odin',
  filenames: ['*.odin'],
};

const keywords: WordList[] = [
  [Keyword.Namespace, 'package', push('packageName')],
  [Keyword.Namespace, 'import foreign'],
  [Keyword.Declaration, 'bit_field bit_set distinct dynamic enum map matrix proc struct union'],
  [
    Keyword,
    `asm auto_cast break case cast context continue defer do else fallthrough for if in not_in or_break
    or_continue or_else or_return return switch transmute using when where`,
  ],
  [Keyword.Constant, 'true false nil'],
  [
    Keyword.Type,
    `any b8 b16 b32 b64 bool byte complex32 complex64 complex128 cstring cstring16 f16 f16be f16le f32
    f32be f32le f64 f64be f64le i8 i16 i16be i16le i32 i32be i32le i64 i64be i64le i128 i128be i128le int
    quaternion64 quaternion128 quaternion256 rawptr rune string string16 typeid u8 u16 u16be u16le u32
    u32be u32le u64 u64be u64le u128 u128be u128le uint uintptr`,
  ],
];

const builtins = `abs align_of append append_elems assert cap card clamp clear complex conj copy delete
  delete_key ensure expand_values free free_all imag inject_at jmag kmag len make max min new new_clone
  offset_of ordered_remove panic pop quaternion raw_data real reserve resize size_of soa_unzip soa_zip
  swizzle type_info_of type_of typeid_of unimplemented unordered_remove unreachable`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/#[+!].*|#\w+/, Comment.Preproc),
      rule(/@(?:\w+|\((?:[^()"\n]|"[^"\n]*")*\))/, Name.Decorator),
      rule(/"/, Str, push('string')),
      rule(/`[^`]*`?/, Str),
      rule(charLiteral, Str.Char),
      rule(/0h[\da-fA-F_]+/, Num.Hex),
      numbers({ leadingPoint: true, afterPoint: /(?!\.)/ }),
      rule(re`${identifier}(?= *:: *(?:#\w+ +)?proc\b)`, Name.Function),
      rule(re`(?<=\w\.)${identifier}(?=\()`, Name.Function),
      rule(/[A-Z][A-Z\d_]+\b/, Name.Constant),
      rule(re`(?=[A-Z])${identifier}`, Name.Class),
      rule(re`${identifier}(?=\()`, words([...keywords, [Name.Builtin, builtins]], Name.Function)),
      rule(identifier, words(keywords, Name)),
      rule(/\.\.[<=]?|:[:=]|[-+*/%&|^~!<>=?$]/, Operator),
      strayMark,
    ],
    packageName: declaredName(Name.Namespace),
    comment: nestedComment('comment', /\/\*/, /\*\//),
    string: lineString('"'),
  },
});
