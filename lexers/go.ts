import {
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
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
import { blockComment, slashComment } from './common/comments.ts';
import { charLiteral, lineString, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Go',
  aliases: ['golang'],
  filenames: ['*.go'],
  mimetypes: ['text/x-go', 'application/x-go', 'text/x-gosrc'],
  signature: /^package \w+\n\n?(?:import [("]|func )/m,
};

const keywords: WordList[] = [
  [
    Keyword,
    'break case continue default defer else fallthrough for go goto if range return select switch',
  ],
  [Keyword.Declaration, 'chan const func interface map struct type var'],
  [Keyword.Namespace, 'import package'],
];

const predeclared: WordList[] = [
  [Keyword.Constant, 'true false iota nil'],
  [
    Keyword.Type,
    `any bool byte comparable complex64 complex128 error float32 float64 int int8 int16 int32 int64
    rune string uint uint8 uint16 uint32 uint64 uintptr`,
  ],
];

const builtins = `append cap clear close complex copy delete imag len make max min new panic print
  println real recover`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      blockComment,
      rule(/"/, Str, push('string')),
      rule(/`[^`]*`?/, Str),
      rule(charLiteral, Str.Char),
      numbers({ leadingPoint: true, afterPoint: /(?!\.)/, octal: '0' }),
      rule(/\.\.\.|:=|[-+*%&|^~!<>=]+|\/=?/, Operator),
      // Predeclared names are not reserved, so a field or method may have one.
      rule(/\.(?=[a-z\n])/, Punctuation, push('member')),
      rule(
        re`${identifier}(?=\()`,
        words([...keywords, ...predeclared, [Name.Builtin, builtins]], Name),
      ),
      rule(identifier, words([...keywords, ...predeclared], Name)),
      strayMark,
    ],
    member: [whiteSpace, rule(identifier, words(keywords, Name), pop), otherwise(pop)],
    string: lineString('"'),
  },
});
