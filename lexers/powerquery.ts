import {
  Keyword,
  Name,
  Operator,
  Str,
  Variable,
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
import { numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier, wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Power Query',
  aliases: ['pq', 'mscript'],
  filenames: ['*.pq', '*.pqm'],
};

const known: WordList[] = [
  [Keyword, 'catch each else error if in let meta optional otherwise section shared then try type'],
  [Operator.Word, 'and as is not or'],
  [Keyword.Constant, 'true false null'],
  [
    Keyword.Type,
    `action any anynonnull binary date datetime datetimezone duration function list logical none
    nullable number record table text time`,
  ],
  [Name.Pseudo, '_'],
];

const name = re`${identifier}(?:\.${identifier})*`;
// A field's name may hold spaces and keywords without quotes.
const fieldName = re`[\w${wide}][\w.${wide}]*(?: +[\w.${wide}]+)*`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      blockComment,
      rule(/#"(?:[^"\n]|"")*"?/, Variable),
      rule(/(?:#!)?"/, Str, push('string')),
      rule(/#(?:infinity|nan)\b/, Keyword.Constant),
      rule(/#[a-z]+/, Name.Builtin),
      rule(re`(?<=\[)${fieldName}(?=\]| *=)`, Name.Attribute),
      numbers({ leadingPoint: true, binary: false, octal: false }),
      rule(re`${name}(?=\()`, words(known, Name.Function)),
      rule(/[A-Z]\w*\.Type\b/, Keyword.Type),
      rule(/[A-Z]\w*\.[A-Z]\w*\b/, Name.Builtin),
      rule(name, words(known, Name)),
      rule(/[-+*/&=<>?@]|\.\.\.?/, Operator),
      strayMark,
    ],
    string: [rule(/""|#\((?:[\w,]+|#)\)/, Str.Escape), rule(/"/, Str, pop), rule(/[^"#]+|#/, Str)],
  },
});
