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
  lexer,
  re,
  rule,
  type Meta,
  type Rule,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Cypher',
  aliases: ['neo4j'],
  filenames: ['*.cypher', '*.cyp'],
  mimetypes: ['application/x-cypher-query'],
};

const keywords = `all alter as asc ascending assert by call case commit constraint constraints create
  csv database databases delete deny desc descending detach distinct drop else end exists explain
  fieldterminator filter finish for foreach from fulltext grant headers if index indexes insert let
  limit load match merge next nodetach of offset on optional order periodic profile remove require
  return revoke rows scan set shortest show skip start then transactions union unique unwind use
  using when where with yield`;

const vocabulary: WordList[] = [
  [Keyword.Constant, 'true false null'],
  [Operator.Word, 'and contains ends in is not or starts xor'],
  [Keyword, keywords],
];

const labels = re`${identifier}(?:[|&]!?${identifier})*`;

const quoted = (quote: string, token: Token): Rule =>
  rule(re`${quote}(?:[^${quote}\\]|\\[^])*${quote}|${quote}.*`, token);

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      blockComment,
      quoted('"', Str.Double),
      quoted("'", Str.Single),
      rule(/`[^`\n]*`?/, Str.Backtick),
      rule(/0x[\da-f_]+/i, Num.Hex),
      rule(/0o[0-7_]+/, Num.Oct),
      rule(/(?:\d[\d_]*)?(?<!\.)\.\d[\d_]*(?:e[+-]?\d+)?|\d+e[+-]?\d+/i, Num),
      rule(/\d[\d_]*/, Num.Integer),
      rule(/\$\w+/, Variable),
      rule(re`(?<=[{,]\s*)(${identifier})( *)(:)`, [Name.Property, Text, Punctuation]),
      rule(re`(?<=\[\w*):${labels}`, Name.Class),
      rule(re`(:)(${labels})`, [Punctuation, Name.Class]),
      rule(re`${identifier}(?:\.${identifier})*(?=\()`, anyCaseWords(vocabulary, Name.Function)),
      rule(re`(?<=\.)${identifier}|${identifier}(?=[.:])`, Name),
      rule(identifier, anyCaseWords(vocabulary, Name)),
      rule(/\.\.|[-+*/%^=<>!~|&[\]]/, Operator),
      strayMark,
    ],
  },
});
