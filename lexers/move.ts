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
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import { declaredName, longString, strayMark, whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Move',
  filenames: ['*.move'],
};

const keywords: WordList[] = [
  [Keyword, 'fun', push('functionName')],
  [
    Keyword,
    `abort acquires as break const continue copy else entry enum for friend if in inline let loop macro
    match module move mut native phantom public return script spec struct use while`,
  ],
  [Keyword, 'has', push('abilities')],
  // The specification language
  [
    Keyword,
    'aborts_if aborts_with assume axiom decreases emits ensures forall invariant modifies pragma requires schema',
  ],
  [Keyword.Constant, 'true false'],
  [Keyword.Type, 'address bool i8 i16 i32 i64 i128 i256 signer u8 u16 u32 u64 u128 u256 vector'],
  [Name.Builtin, 'borrow_global borrow_global_mut exists freeze move_from move_to'],
  [Name.Pseudo, 'self Self'],
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      rule(/\/\/\/.*/, Comment.Doc),
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/#\[(?:[^[\]"]|"[^"\n]*")*\]/, Name.Decorator),
      rule(/x"[\da-fA-F]*"/, Str.Other),
      rule(/b?"/, Str, push('string')),
      rule(/@?0x\w+/, Num.Hex),
      rule(/\d\w*/, Num.Integer),
      rule(/@\w+/, Name.Constant),
      rule(/'[a-z_]\w*/, Name.Label),
      rule(/\$\w+/, Variable),
      rule(/`\w+`/, Name),
      rule(/(public)(\()(friend|package|script)(\))/, [Keyword, Punctuation, Keyword, Punctuation]),
      rule(/[a-z_]\w*(?=::)|(?<=::)[a-z_]\w*(?= ?[;{])/, Name.Namespace),
      rule(/\w+!(?!=)/, Name.Function),
      // Sui's objects are known by `ID` and `UID`.
      rule(/U?ID\b/, Name.Class),
      rule(/[A-Z][A-Z\d_]+\b/, Name.Constant),
      rule(/(?:copy|drop|key|store)(?= ?[+,>])(?<=(?:\b[A-Z]\w{0,30}:|\+) [a-z]+)/, Keyword.Pseudo),
      rule(/[A-Z]\w*/, words(keywords, Name.Class)),
      rule(/\w+(?=\(|<[A-Za-z])/, words(keywords, Name.Function)),
      rule(/\w+/, words(keywords, Name)),
      rule(/\.\.|[-+*/%&|^!<>=]/, Operator),
      strayMark,
    ],
    functionName: declaredName(Name.Function, /\w+\b(?!::)/),
    abilities: [
      rule(/[ \t]+/, Text),
      rule(/,/, Punctuation),
      rule(/(?:copy|drop|key|store)\b/, Keyword.Pseudo),
      otherwise(pop),
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    string: longString('"'),
  },
});
