import {
  Comment,
  Keyword,
  Literal,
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
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { bracedCode, dollarBrace } from './common/braced-code.ts';
import { nestedComment } from './common/comments.ts';
import { escapeSequence, strayMark, whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Dhall',
  filenames: ['*.dhall'],
};

const keywords: WordList[] = [
  [Keyword, 'as assert else forall if in let merge missing showConstructor then toMap using with'],
  [Keyword.Constant, 'True False None Infinity NaN'],
  [
    Keyword.Type,
    'Bool Bytes Date Double Integer Kind List Location Natural Optional Sort Text Time TimeZone Type',
  ],
  [
    Name.Builtin,
    `Date/show Double/show Integer/clamp Integer/negate Integer/show Integer/toDouble List/build
    List/fold List/head List/indexed List/last List/length List/reverse Natural/build Natural/even
    Natural/fold Natural/isZero Natural/odd Natural/show Natural/subtract Natural/toInteger Some
    Text/replace Text/show Time/show TimeZone/show`,
  ],
];

const label = /[A-Za-z_][\w/-]*/;
const time = /\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)?/;
const path = /(?:\/(?:[^\s"#(),/<>?[\\\]{}]+|"[^"\n]*"))+/;

export default lexer({
  states: {
    root: [
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      whiteSpace,
      rule(/--.*/, Comment.Single),
      rule(/\{-/, Comment.Multiline, push('comment')),
      rule(/"/, Str.Double, push('string')),
      rule(/''/, Str.Heredoc, push('longString')),
      rule(/sha256:[\da-fA-F]+|0x"[\da-fA-F]*"|[+-]?0x[\da-fA-F]+/, Num.Hex),
      rule(/\/\/\\\\|\/\\|\/\//, Operator),
      rule(re`https?://[^\s(),<>[\]{}]+|env:(?:\w+|"[^"\n]*")|(?:\.\.?|~)?${path}`, Str.Other),
      rule(re`\d{4}-\d\d-\d\d(?:T${time})?|${time}`, Literal.Date),
      rule(/[+-]?\d+(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/, Num.Float),
      rule(/[+-]?(?:0b[01]+|\d+)/, Num.Integer),
      rule(/`[^`\n]*`/, Name),
      // The Prelude names a function after its type, as the built-in ones are named.
      rule(re`[A-Z]\w*/(?=[a-z])${label}`, words(keywords, Name.Function)),
      rule(re`(?=[A-Z])${label}`, words(keywords, Name.Class)),
      rule(re`(?<=[{,] )${label}(?= +[=:] )`, Name.Attribute),
      rule(label, words(keywords, Name)),
      rule(/[λ∀\\]/, Keyword),
      rule(/->|::|[=!]=+|&&|\|\||[-+*#?=:@→∧⫽⩓≡]/, Operator),
      strayMark,
    ],
    comment: nestedComment('comment', /\{-/, /-\}/),
    string: [
      dollarBrace,
      rule(/"|$/, Str.Double, pop),
      rule(escapeSequence, Str.Escape),
      rule(/[^"\\$\n]+|./, Str.Double),
    ],
    longString: [
      rule(/'''|''\$\{/, Str.Escape),
      rule(/''/, Str.Heredoc, pop),
      dollarBrace,
      rule(/[^'$]+|./, Str.Heredoc),
    ],
    ...bracedCode(Punctuation),
  },
});
