import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { bracedCode, dollarBrace } from './common/braced-code.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import {
  declaredName,
  escapeSequence,
  numbers,
  strayMark,
  whiteSpace,
} from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'V',
  aliases: ['vlang'],
  filenames: ['*.vsh', '*.vv', 'v.mod'],
};

const keywords: WordList[] = [
  [Keyword.Namespace, 'import module', push('moduleName')],
  [
    Keyword.Declaration,
    '__global const enum fn interface mut pub static struct type union volatile',
  ],
  [
    Keyword,
    `__offsetof as asm assert atomic break continue defer else for go goto if in is isreftype lock match
    or return rlock select shared sizeof spawn typeof unsafe implements`,
  ],
  [Keyword.Constant, 'true false nil none'],
  [
    Keyword.Type,
    `any bool byte byteptr chan char charptr f32 f64 i8 i16 i32 i64 i128 int isize map rune string thread
    u8 u16 u32 u64 u128 usize voidptr`,
  ],
];

const builtins =
  'copy dump eprint eprintln error error_with_code exit isnil panic print print_backtrace println';
const insideString = [
  dollarBrace,
  rule(/\$[a-z_]\w*(?:\.[a-z_]\w*)*/, Str.Interpol),
  rule(escapeSequence, Str.Escape),
];
const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}`, token, pop),
  insideString,
  rule(re`[^${quote}\\$]+|[^]`, token),
];

export default lexer({
  states: {
    root: [
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      whiteSpace,
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/(?<!\S)#\w.*|\$\w+/, Comment.Preproc),
      rule(/@\[(?:[^[\]'\n]|'[^'\n]*')*\]/, Name.Decorator),
      // The older form, which only its place tells from an array.
      rule(/^\[[a-z_][^[\]\n]*\](?=\n[[a-z_])/, Name.Decorator),
      rule(/sql(?= [\w.]+ \{)/, Keyword),
      rule(/@[A-Z_]+\b/, Name.Pseudo),
      rule(/r(?:'[^']*'?|"[^"]*"?)/, Str),
      rule(/c?'/, Str.Single, push('singleQuoted')),
      rule(/c?"/, Str.Double, push('doubleQuoted')),
      rule(/`(?:[^`\\\n]|\\.)+`/, Str.Char),
      numbers({ leadingPoint: true }),
      rule(/[A-Z][A-Z\d]*_[A-Z\d_]+\b/, Name.Constant),
      rule(re`(?=[A-Z])${identifier}`, Name.Class),
      rule(re`(?<=[^.]\.)${identifier}(?=\()`, Name.Function),
      rule(re`(?:(?<=[^.]\.)|@)${identifier}`, Name),
      rule(
        re`${identifier}(?=\(|\[[A-Z]\w*(?:, [A-Z]\w*)*\]\()`,
        words([...keywords, [Name.Builtin, builtins]], Name.Function),
      ),
      rule(identifier, words(keywords, Name)),
      rule(/:=|\.{2,3}|[-+*/%&|^~!<>=?]/, Operator),
      strayMark,
    ],
    moduleName: declaredName(Name.Namespace, /\w+(?:\.\w+)*/),
    comment: nestedComment('comment', /\/\*/, /\*\//),
    singleQuoted: quoted("'", Str.Single),
    doubleQuoted: quoted('"', Str.Double),
    ...bracedCode(Punctuation),
  },
});
