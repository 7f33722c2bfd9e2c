import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  embed,
  lexer,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { slashComment } from './common/comments.ts';
import {
  charLiteral,
  declaredName,
  longString,
  strayMark,
  whiteSpace,
} from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import { codeUntil } from './common/templates.ts';

export const meta: Meta = {
  title: 'Cairo',
  filenames: ['*.cairo'],
};

const keywords: WordList[] = [
  [Keyword, 'fn func', push('functionName')],
  [Keyword, 'enum impl struct trait type', push('typeName')],
  [Keyword, 'mod', push('moduleName')],
  [
    Keyword,
    `as break const continue crate else extern for if implicits in let loop macro match mut nopanic of
    pub ref return static super use while`,
  ],
  // Cairo Zero
  [
    Keyword,
    'alloc_locals from import jmp local namespace static_assert tempvar using with with_attr',
  ],
  [Keyword.Constant, 'true false'],
  [Name.Pseudo, 'self Self ap fp'],
  [
    Keyword.Type,
    'bool bytes31 felt felt252 i8 i16 i32 i64 i128 u8 u16 u32 u64 u96 u128 u256 u512 usize',
  ],
  [Name.Builtin, 'Err None Ok Some'],
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      rule(/\/\/[/!].*/, Comment.Doc),
      slashComment,
      rule(/#!?\[(?:[^[\]"]|"[^"\n]*")*\]|^[ \t]*@[a-z_]+$/, Name.Decorator),
      rule(/%(?:builtins|lang)\b.*/, Comment.Preproc),
      rule(/%\{/, Comment.Preproc, push('hint')),
      rule(/"/, Str, push('string')),
      // A short string is a number, and may have a number's suffix.
      rule(re`${charLiteral}(?:_\w+)?|''`, Str.Single),
      rule(/0x\w+/, Num.Hex),
      rule(/0o\w+/, Num.Oct),
      rule(/0b\w+/, Num.Bin),
      rule(/\d\w*/, Num.Integer),
      rule(re`${identifier}!(?!=)`, Name.Function),
      rule(/[A-Z][A-Z\d_]+\b(?!::|<\w)/, Name.Constant),
      rule(/[a-z_]\w*(?=::[\w{*])/, words(keywords, Name.Namespace)),
      rule(re`(?=[A-Z])${identifier}`, words(keywords, Name.Class)),
      rule(re`${identifier}(?=\(|::<)`, words(keywords, Name.Function)),
      rule(re`(?<=[^.]\.)${identifier}|(?:from|namespace|local)(?=[:,)])`, Name),
      rule(identifier, words(keywords, Name)),
      rule(/\.\.=?|[-+*/%&|^~!<>=?@]/, Operator),
      strayMark,
    ],
    functionName: declaredName(Name.Function),
    typeName: declaredName(Name.Class),
    moduleName: declaredName(Name.Namespace),
    hint: codeUntil(/%\}/, embed('python')),
    string: longString('"'),
  },
});
