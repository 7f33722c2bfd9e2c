import {
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  Variable,
  lexer,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { lineString, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier, wide } from './common/identifiers.ts';

export const meta: Meta = { title: 'JSONPath', filenames: ['*.jsonpath'] };

const known: WordList[] = [
  [Keyword.Constant, 'true false null'],
  // Jayway's operators, and the templates of kubectl.
  [Operator.Word, 'anyof contains empty in nin noneof size subsetof'],
  [Keyword, 'range end'],
];

const member = re`${identifier}(?:(?:-(?!\d)|\\.)[\w${wide}]+)*`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      rule(/"/, Str.Double, push('double')),
      rule(/'/, Str.Single, push('single')),
      rule(/(=~)( *)(\/(?:[^/\\\n]|\\.)*\/[a-z]*)/, [Operator, Text, Str.Regex]),
      rule(/\$|@\w*/, Variable.Magic),
      rule(/(?<![\w)\]])-?\d+(?:\.\d+(?:e[+-]?\d+)?|e[+-]?\d+)/i, Num.Float),
      rule(/(?:(?<![\w)\]])-)?\d+/, Num.Integer),
      rule(re`${identifier}(?=\()`, Name.Function),
      rule(re`(?<=\.)${member}`, Name.Property),
      rule(identifier, words(known, Name.Property)),
      rule(/[-+*/%=!<>&|?^~]+|\.\./, Operator),
      strayMark,
    ],
    double: lineString('"', Str.Double),
    single: lineString("'", Str.Single),
  },
});
