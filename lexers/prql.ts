import {
  Comment,
  Keyword,
  Literal,
  Name,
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
  type WordList,
} from '../src/engine/vocabulary.ts';
import { hashComment } from './common/comments.ts';
import { anyOf, escapeSequence, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = { title: 'PRQL', filenames: ['*.prql'], mimetypes: ['application/prql'] };

const known: WordList[] = [
  [Keyword.Declaration, 'func let module type'],
  [
    Keyword,
    `aggregate append case derive filter from from_text group import internal intersect into join
    loop prql remove select sort take window`,
  ],
  [Keyword.Constant, 'true false null'],
  [Name.Pseudo, 'this that'],
  [
    Name.Function,
    `all any as average concat_array count count_distinct first in lag last lead max min rank
    rank_dense read_csv read_json read_parquet row_number stddev sum`,
  ],
];

const types = 'bool date float int int8 int16 int32 int64 int128 text time timestamp';
const unit = /(?:microsecond|millisecond|second|minute|hour|day|week|month|year)s/;
const time = /\d\d(?::\d\d){0,2}(?:\.\d+)?(?:Z|[+-]\d\d:?\d\d)?/;

const escape = rule(escapeSequence, Str.Escape);
const stringStates: Record<string, Rules> = {};
const stringStarts = ['"""', "'''", '"', "'"].map((quote) => {
  const token = quote.startsWith('"') ? Str.Double : Str.Single;
  const ending = rule(re`${quote}`, token, pop);
  const inside = [escape, rule(/[^"'\\{}]+|[^]/, token)];
  stringStates[`plain${quote}`] = [ending, inside];
  stringStates[`format${quote}`] = [ending, include('fields'), inside];
  return [
    rule(re`([fs])(${quote})`, [Str.Affix, token], push(`format${quote}`)),
    rule(re`${quote}`, token, push(`plain${quote}`)),
  ];
});

export default lexer({
  states: {
    root: [
      whiteSpace,
      rule(/#!.*/, Comment.Doc),
      hashComment,
      rule(/(r)("[^"\n]*"|'[^'\n]*')/, [Str.Affix, Str]),
      stringStarts,
      rule(/`[^`\n]*`/, Variable),
      rule(re`@(?:\d{4}-\d\d-\d\d(?:T${time})?|${time})`, Literal.Date),
      rule(re`\d+${unit}`, Literal.Date),
      numbers(),
      rule(/\$\w+/, Variable),
      rule(re`(<)(${anyOf(types)})(>)`, [Punctuation, Keyword.Type, Punctuation]),
      rule(re`(?:date|math|std|text)\.${identifier}`, Name.Function),
      rule(re`${identifier}(?=:)`, Name.Attribute),
      rule(re`(?<=\w\.)${identifier}|${identifier}(?= =[^=>])`, Variable),
      rule(identifier, words(known, Variable)),
      rule(/[-+*/%=!<>~&|?]+|\.\./, Operator),
      strayMark,
    ],
    fields: [
      rule(/\{\{|\}\}/, Str.Escape),
      rule(/(\{)([^{}"'\n]*)(\})/, [Str.Interpol, Variable, Str.Interpol]),
    ],
    ...stringStates,
  },
});
