import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Variable,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import { declaredName, longString, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier, wide } from './common/identifiers.ts';
import { namesByShape } from './common/names-by-shape.ts';

export const meta: Meta = {
  title: 'Rust',
  aliases: ['rs'],
  filenames: ['*.rs', '*.rs.in'],
  mimetypes: ['text/x-rust', 'text/rust'],
  interpreters: ['rust-script', 'rustc'],
  signature: /^(?:use (?:std|core|crate)::|#\[derive\()/m,
};

const keywords: WordList[] = [
  [Keyword, 'fn', push('functionName')],
  [Keyword, 'enum struct trait type', push('typeName')],
  [
    Keyword,
    `as async await break const continue crate dyn else extern for if impl in let loop match mod
    move mut pub ref return self Self static super unsafe use where while`,
  ],
  [
    Keyword.Reserved,
    'abstract become box do final macro override priv try typeof unsized virtual yield',
  ],
  [Keyword.Constant, 'true false'],
  [
    Keyword.Type,
    'bool char str f16 f32 f64 f128 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize',
  ],
];

const prelude: WordList = [
  Name.Builtin,
  `AsMut AsRef AsyncFn AsyncFnMut AsyncFnOnce Box Clone Copy Default DoubleEndedIterator Drop Eq Err
  ExactSizeIterator Extend Fn FnMut FnOnce From FromIterator Into IntoIterator Iterator None Ok
  Option Ord PartialEq PartialOrd Result Send Sized Some String Sync ToOwned ToString TryFrom
  TryInto Unpin Vec`,
];

const name = re`(?:r#)?${identifier}`;
const fragment =
  /block|expr(?:_2021)?|ident|item|lifetime|literal|meta|pat(?:_param)?|path|stmt|tt|ty|vis/;
const character = re`b?'(?:[^'\\\n]|[\ud800-\udbff][\udc00-\udfff]|\\(?:x\w\w|u\{\w*\}|.))'`;

const comments = [
  rule(/\/\/(?:!|\/(?!\/)).*/, Comment.Doc),
  slashComment,
  rule(/\/\*(?:!|\*(?![*/]))/, Comment.Doc, push('docComment')),
  rule(/\/\*/, Comment.Multiline, push('comment')),
];

const strings = [
  rule(/[bc]?r"[^"]*"?/, Str),
  rule(/[bc]?r(#+)"[^]*?(?:"\1|(?![^]))/, Str),
  rule(/[bc]?"/, Str, push('string')),
  rule(character, Str.Char),
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      comments,
      strings,
      rule(/#!?\[/, Name.Decorator, push('attribute')),
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(re`'${name}|\$(?:${name}(?::${fragment}\b)?)?`, Variable),
      rule(/\.\.[.=]?/, Operator),
      rule(/\.(?=\w)/, Punctuation, push('member')),
      numbers({ afterPoint: re`(?![.A-Za-z_${wide}])`, floatSuffix: /f/ }),
      rule(/union(?= +\w+ *[{<])/, Keyword, push('typeName')),
      rule(/(?<=&)raw(?= +(?:const|mut)\b)|gen(?= +(?:move +)?\{)/, Keyword),
      rule(/(?:auto|default|safe)(?= +(?:fn|impl|static|trait|type|unsafe)\b)/, Keyword),
      rule(/(?:if|in|match|return|while)(?=!)/, Keyword),
      rule(re`${name}!(?!=)`, Name.Decorator),
      rule(re`[a-z]\w*(?=::<)`, Name.Function),
      rule(re`[a-z]\w*(?=::)`, words(keywords, Name.Namespace)),
      namesByShape([...keywords, prelude], name),
      rule(/->|::/, Punctuation),
      rule(/[-+*%&|^~!<>=?@]+|\/=?/, Operator),
      strayMark,
    ],
    // In `pair.0.1` the digits are two indexes and not a float.
    member: [
      rule(/\d+/, Num.Integer, pop),
      rule(re`${name}(?=[(:])`, Name.Function, pop),
      rule(name, words([[Keyword, 'await']], Name.Property), pop),
    ],
    functionName: declaredName(Name.Function, name),
    typeName: declaredName(Name.Class, name),
    string: longString('"'),
    attribute: [
      rule(/\]/, Name.Decorator, pop),
      rule(/\[/, Name.Decorator, push('attribute')),
      whiteSpace,
      comments,
      strings,
      rule(/\w+|[^]/, Name.Decorator),
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    docComment: nestedComment('docComment', /\/\*/, /\*\//, Comment.Doc),
  },
});
