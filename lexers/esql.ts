import {
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  anyCaseWords,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { lineString, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = { title: 'Elasticsearch Query Language', filenames: ['*.esql'] };

const known: WordList[] = [
  [Keyword, 'as asc by desc join metadata on stats where with'],
  [Operator.Word, 'and in is like not or rlike'],
  [Keyword.Constant, 'true false null'],
];

const commands: WordList[] = [
  [Keyword, 'from ts', goto('indices')],
  [
    Keyword,
    `change_point completion dissect drop enrich eval explain fork fuse grok inline inlinestats
    keep limit lookup mv_expand rename rerank row sample set show sort stats where`,
  ],
];

const unit =
  /(?:millisecond|second|minute|hour|day|week|month|quarter|year)s?|ms|sec|min|mo|yr|[smhdwqy]/i;
const name = re`@?${identifier}`;

export default lexer({
  start: ['command'],
  states: {
    root: [
      include('gaps'),
      rule(/[|;]/, Punctuation, push('command')),
      rule(/^(?=(?:from|row|show|ts) )/i, Text, push('command')),
      // A branch of FORK, or a subquery.
      rule(/\((?<=\s\()(?= *[a-z]+ +[\w@`"])/i, Punctuation, push('command')),
      rule(/nulls +(?:first|last)\b/i, Keyword),
      rule(/"""[^]*?(?:"{3,5}|(?![^]))/, Str),
      rule(/"/, Str, push('string')),
      rule(/`(?:[^`\n]|``)*`?/, Name),
      rule(/\?+\w*/, Variable),
      rule(/(::)(\w+)/, [Operator, Keyword.Type]),
      rule(re`\d+ ?${unit}\b`, Num),
      rule(/\d*\.\d+(?:e[+-]?\d+)?|\d+e[+-]?\d+/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(re`${name}(?=\()`, anyCaseWords(known.slice(1), Name.Function)),
      rule(re`${name}(?:\.\w+)*`, anyCaseWords(known, Name)),
      rule(/[-+*/%=!<>:]/, Operator),
      strayMark,
    ],
    gaps: [whiteSpace, slashComment, blockComment],
    command: [include('gaps'), rule(/\w+(?![\w.(])/, anyCaseWords(commands), pop), otherwise(pop)],
    indices: [
      include('gaps'),
      rule(/,/, Punctuation),
      rule(/metadata\b/i, Keyword, pop),
      rule(/[\w.*<][^\s,|;)]*/, Name.Class),
      otherwise(pop),
    ],
    string: lineString('"'),
  },
});
