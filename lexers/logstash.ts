import {
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Variable,
  include,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type Token,
} from '../src/engine/vocabulary.ts';
import { hashComment } from './common/comments.ts';
import { strayMark, whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Logstash pipeline',
  filenames: ['logstash.conf', '*.logstash'],
};

const name = /[A-Za-z_@][\w-]*/;
const insideString = [
  rule(/%\{[^{}\n]*\}|\$\{[^{}\n]*\}/, Str.Interpol),
  rule(/\\[^]/, Str.Escape),
];

const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}`, token, pop),
  insideString,
  rule(re`[^${quote}\\%$]+|[^]`, token),
];

export default lexer({
  states: {
    root: [
      rule(/(?:input|filter|output)(?=\s*\{)/, Keyword.Namespace),
      rule(/if\b/, Keyword, push('condition')),
      rule(/else\b/, Keyword),
      rule(re`${name}(?=\s*=>)`, Name.Attribute),
      rule(re`${name}(?=\s*\{)`, Name.Class),
      include('values'),
    ],
    condition: [
      rule(/\{/, Punctuation, pop),
      rule(/(?:\[[A-Za-z_@][^[\]\n,"']*\])+(?:\[-?\d+\])?/, Variable),
      rule(/\/(?:[^/\\\n]|\\.)*\//, Str.Regex),
      rule(name, words([[Operator.Word, 'and in nand not or xor']])),
      include('values'),
    ],
    values: [
      whiteSpace,
      hashComment,
      rule(/"/, Str.Double, push('doubleQuoted')),
      rule(/'/, Str.Single, push('singleQuoted')),
      rule(/-?\d+\.\d+/, Num.Float),
      rule(/-?\d+/, Num.Integer),
      rule(name, words([[Keyword.Constant, 'true false']], Name)),
      rule(/=>|[=!][=~]|[<>]=?|!/, Operator),
      strayMark,
    ],
    doubleQuoted: quoted('"', Str.Double),
    singleQuoted: quoted("'", Str.Single),
  },
});
