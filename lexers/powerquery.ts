import {
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Variable,
  include,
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
  [Name.Pseudo, '_'],
];

// Not reserved: parameters are often called `text` or `list`.
const types = `action any anynonnull binary date datetime datetimezone duration function list
  logical none nullable number record table text time`;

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
      rule(/\[/, Punctuation, push('record', 'field')),
      rule(re`(?<=\b(?:as|is|nullable|type) )${name}`, words([[Keyword.Type, types]])),
      numbers({ leadingPoint: true, binary: false, octal: false }),
      rule(re`${name}(?= ?\()`, words(known, Name.Function)),
      rule(/[A-Z]\w*\.Type\b/, Keyword.Type),
      rule(/[A-Z]\w*\.[A-Z]\w*\b/, Name.Builtin),
      rule(name, words(known, Name)),
      rule(/[-+*/&=<>?@]|\.\.\.?/, Operator),
      strayMark,
    ],
    field: [
      whiteSpace,
      slashComment,
      rule(re`${fieldName}(?= *[\]=,])`, Name.Attribute, pop),
      otherwise(pop),
    ],
    record: [
      rule(/\]/, Punctuation, pop),
      rule(/,/, Punctuation, push('field')),
      rule(re`(?<== )${name}(?= *[,\]])`, words([[Keyword.Type, types]])),
      rule(/nullable(?= +\w)/, Keyword.Type),
      include('nesting'),
    ],
    nesting: [rule(/[({]/, Punctuation, push('brackets')), include('root')],
    brackets: [rule(/[)}]/, Punctuation, pop), include('nesting')],
    string: [rule(/""|#\((?:[\w,]+|#)\)/, Str.Escape), rule(/"/, Str, pop), rule(/[^"#]+|#/, Str)],
  },
});
