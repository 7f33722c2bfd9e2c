import {
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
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
  title: 'Go',
  aliases: ['golang'],
  filenames: ['*.go'],
  mimetypes: ['text/x-go', 'application/x-go', 'text/x-gosrc'],
  signature: /^package \w+\n\n?(?:import [("]|func )/m,
};

const stay = push();

const keywords: WordList[] = [
  [
    Keyword,
    'break case continue default defer else fallthrough for go goto if range return select switch',
    stay,
  ],
  [Keyword.Declaration, 'const interface map struct var', stay],
  [Keyword.Declaration, 'func', push('functionName')],
  [Keyword.Declaration, 'chan type', push('type')],
  [Keyword.Namespace, 'import', stay],
  [Keyword.Namespace, 'package', push('packageName')],
];

const predeclared: WordList[] = [
  [Keyword.Constant, 'true false iota nil'],
  [
    Keyword.Type,
    `any bool byte comparable complex64 complex128 error float32 float64 int int8 int16 int32 int64
    rune string uint uint8 uint16 uint32 uint64 uintptr`,
  ],
];

const known = [...keywords, ...predeclared];
// A word's own transition would replace the one that leaves the state.
const reserved = keywords.map(([token, list]): WordList => [token, list]);

const builtins = `append cap clear close complex copy delete imag len make max min new panic print
  println real recover`;

// Only a type follows a name or a parameter list with nothing but blanks between.
const beforeType = /(?=[ \t]+(?:[A-Za-z]|\*[\w*]))/;

export default lexer({
  states: {
    root: [
      rule(re`\)${beforeType}|\](?=[A-Za-z]|\*(?:\w+\.)?[A-Z])`, Punctuation, push('type')),
      rule(/(?<![\w)\]])\*(?=(?:\w+\.)?[A-Z])/, Operator, push('type')),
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
      rule(re`${identifier}(?=\()`, words([...known, [Name.Builtin, builtins]], Name.Function)),
      rule(re`${identifier}(?=\{)`, words(known, Name.Class)),
      rule(re`${identifier}${beforeType}`, words(known, Name), push('type')),
      rule(identifier, words(known, Name)),
      strayMark,
    ],
    member: [
      whiteSpace,
      rule(re`${identifier}(?=\()`, words(reserved, Name.Function), pop),
      rule(identifier, words(reserved, Name), pop),
      otherwise(pop),
    ],
    packageName: declaredName(Name.Namespace),
    functionName: declaredName(Name.Function),
    type: [
      rule(/[ \t]+/, Text),
      rule(/\*+/, Operator),
      rule(/chan\b/, Keyword.Declaration),
      rule(re`${identifier}(?=\.\w)`, Name),
      rule(/\.(?=\w)/, Punctuation),
      rule(re`${identifier}(?=\()`, words([...reserved, ...predeclared], Name.Function), pop),
      rule(identifier, words([...reserved, ...predeclared], Name.Class), pop),
      otherwise(pop),
    ],
    string: lineString('"'),
  },
});
