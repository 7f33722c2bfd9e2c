import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  Variable,
  anyCaseWords,
  lexer,
  pop,
  push,
  re,
  rule,
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Datastudio',
  filenames: ['*.job'],
  mimetypes: ['text/x-datastudio'],
};

// A job mixes calls to the product's functions with SQL statements.
const keywords: WordList[] = [
  [
    Keyword,
    `add all alter and any as asc begin between by case cast check column commit constraint
    create cross declare default delete desc distinct drop else elsif end except exception
    execute exists for foreign from full grant group having if in index inner insert intersect
    into is join key left like loop matched merge minus not null on or order outer over partition
    primary references return revoke right rollback select sequence set table then truncate union
    unique update using values view when where while with`,
  ],
];

const parameter = re`%(?:${identifier}(?:\.${identifier})*|\{[^{}\n]*\})%`;

const string = (quote: string, token: Token): Rules => [
  rule(parameter, Str.Escape),
  rule(re`${quote}`, token, pop),
  // A backslash escapes only under an option, so one that ends a path must not hide the quote.
  rule(re`\\${quote}(?![,);])|%%|[^${quote}%\\]+|[%\\]`, token),
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      blockComment,
      rule(/--.*/, Comment.Single),
      rule(/"/, Str.Double, push('double')),
      rule(/'/, Str.Single, push('single')),
      rule(parameter, Variable),
      rule(re`:${identifier}`, Name.Label),
      rule(re`@${identifier}(?:\.${identifier})*`, Name.Entity),
      rule(/\d+(?:\.\d+)?/, Num),
      rule(re`${identifier}(?=\()`, anyCaseWords(keywords, Name.Function)),
      rule(identifier, anyCaseWords(keywords, Name)),
      rule(/[-+/<>=!|&%^]/, Operator),
      strayMark,
    ],
    double: string('"', Str.Double),
    single: string("'", Str.Single),
  },
});
