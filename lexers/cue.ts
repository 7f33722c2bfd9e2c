import {
  Keyword,
  Name,
  Num,
  Operator,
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
import { slashComment } from './common/comments.ts';
import { declaredName, escapeSequence, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { hashedString, openHashed } from './common/hashed-strings.ts';
import { wide } from './common/identifiers.ts';
import { parenthesizedCode } from './common/parenthesized-code.ts';

export const meta: Meta = {
  title: 'CUE',
  filenames: ['*.cue'],
};

const keywords: WordList[] = [
  [Keyword.Namespace, 'package', push('packageName')],
  [Keyword.Namespace, 'import'],
  [Keyword, 'for if in let'],
  [Keyword.Constant, 'true false null'],
  [
    Keyword.Type,
    `_ bool bytes float float32 float64 int int8 int16 int32 int64 int128 number rune string uint uint8
    uint16 uint32 uint64 uint128`,
  ],
];

const name = re`[A-Za-z_$${wide}][\w$${wide}]*`;
const digits = /\d[\d_]*/;
const opensInterpolation = rule(/\\\(/, Str.Interpol, push('interpolation'));
const escape = rule(escapeSequence, Str.Escape);
const quoted = (end: RegExp, token: Token): Rules => [
  rule(end, token, pop),
  opensInterpolation,
  escape,
  rule(/[^"'\\\n]+|[^]/, token),
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      rule(/(?<!#)(#+)("""|'''|"|')/, openHashed),
      rule(/"""/, Str.Double, push('longString')),
      rule(/'''/, Str.Single, push('longBytes')),
      rule(/"[^"\\\n]*"(?=[?!]?:)/, Name.Attribute),
      rule(/"/, Str.Double, push('string')),
      rule(/'/, Str.Single, push('bytes')),
      rule(re`@${name}(?:\((?:[^()"\n]|"[^"\n]*"|\([^()\n]*\))*\))?`, Name.Decorator),
      rule(/_\|_/, Keyword.Constant),
      rule(re`_?#${name}`, Name.Class),
      rule(re`${name}(?=[?!]?:)`, Name.Attribute),
      rule(
        re`${name}(?=\()`,
        words(
          [...keywords, [Name.Builtin, 'and close div error len matchIf matchN mod or quo rem']],
          Name.Function,
        ),
      ),
      rule(re`(?<=\w\.)${name}`, Name),
      rule(name, words(keywords, Name)),
      rule(/0[xX][\da-fA-F_]+/, Num.Hex),
      rule(/0o[0-7_]+/, Num.Oct),
      rule(/0b[01_]+/, Num.Bin),
      rule(/\d[\d_]*(?:\.\d[\d_]*)?[KMGTP]i?/, Num.Integer),
      rule(
        re`(?:${digits}\.(?!\.)[\d_]*|(?<!\.)\.${digits})(?:[eE][+-]?\d+)?|${digits}[eE][+-]?\d+`,
        Num.Float,
      ),
      rule(digits, Num.Integer),
      rule(/\.\.\.|[-+*/&|<>=!~?]/, Operator),
      strayMark,
    ],
    ...parenthesizedCode(),
    packageName: declaredName(Name.Namespace),
    hashedString,
    string: quoted(/"|$/, Str.Double),
    bytes: quoted(/'|$/, Str.Single),
    longString: quoted(/"""/, Str.Double),
    longBytes: quoted(/'''/, Str.Single),
  },
});
