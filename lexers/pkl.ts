import {
  Comment,
  Keyword,
  Name,
  Operator,
  Str,
  Text,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { escapeSequence, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { hashedString, openHashed } from './common/hashed-strings.ts';
import { wide } from './common/identifiers.ts';
import { parenthesizedCode } from './common/parenthesized-code.ts';

export const meta: Meta = {
  title: 'Pkl',
  filenames: ['*.pkl', '*.pcf', 'PklProject'],
};

const keywords: WordList[] = [
  [Keyword.Namespace, 'amends extends import import*'],
  [Keyword.Declaration, 'abstract class const external fixed function hidden local open typealias'],
  [Keyword, 'as else for if in is let new out read read? read* throw trace when'],
  [Keyword.Constant, 'true false null'],
  [Keyword.Type, 'nothing unknown'],
  [Name.Pseudo, 'module outer super this'],
];

const name = re`[A-Za-z_$${wide}][\w$${wide}]*`;
const opensInterpolation = rule(/\\\(/, Str.Interpol, push('interpolation'));
const escape = rule(escapeSequence, Str.Escape);
const text = rule(/[^"\\\n]+|[^]/, Str.Double);

export default lexer({
  states: {
    root: [
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      whiteSpace,
      rule(/\/\/\/.*/, Comment.Doc),
      slashComment,
      blockComment,
      rule(/(?<!#)(#+)("""|")/, openHashed),
      rule(/"""/, Str.Double, push('longString')),
      rule(/"/, Str.Double, push('string')),
      rule(/`[^`\n]+`/, Name),
      rule(re`@${name}(?:\.${name})*`, Name.Decorator),
      numbers({ leadingPoint: true }),
      rule(/(module)( +)(?!\bis\b)([\w$][\w$.]*)/, [Keyword.Namespace, Text, Name.Namespace]),
      rule(/import\*|read[?*]/, words(keywords)),
      rule(re`(?=[A-Z])${name}`, Name.Class),
      rule(re`${name}(?=\()`, words(keywords, Name.Function)),
      rule(re`${name}(?= *(?:=(?!=)|[{:]))`, words(keywords, Name.Attribute)),
      rule(name, words(keywords, Name)),
      rule(/\.\.\.\??|[-+*/%~&|<>=!?]/, Operator),
      strayMark,
    ],
    ...parenthesizedCode(),
    hashedString,
    string: [rule(/"|$/, Str.Double, pop), opensInterpolation, escape, text],
    longString: [rule(/"""/, Str.Double, pop), opensInterpolation, escape, text],
  },
});
