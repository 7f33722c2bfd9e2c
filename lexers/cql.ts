import {
  Comment,
  Generic,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Variable,
  anyCaseWords,
  lexer,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment } from './common/comments.ts';
import { strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = { title: 'Cassandra CQL', aliases: ['cassandra'], filenames: ['*.cql'] };

const known: WordList[] = [
  [Keyword.Constant, 'true false null nan infinity'],
  [
    Keyword,
    `access add aggregate all allow alter and ann apply as asc authorize batch begin between by
    called cast clustering columnfamily compact consistency contains copy create custom
    datacenters default delete desc describe distinct drop entries execute exists filtering
    finalfunc from full function functions grant group hashed if in index initcond input insert
    into is json keys keyspace keyspaces language like limit list login masked materialized mbean
    mbeans modify nologin norecursive nosuperuser not of on options or order partition per
    permission permissions primary rename replace returns revoke schema select set sfunc static
    storage stype superuser table tables to trigger truncate ttl types unlogged unmask unset
    update use using values view where with`,
  ],
  [
    Keyword.Type,
    `ascii bigint blob boolean counter date decimal double duration float frozen inet int map
    smallint text time timestamp timeuuid tinyint tuple uuid varchar varint vector`,
  ],
];

const uuid = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i;

const shellCommands = /capture|clear|exit|expand|help|paging|serial|show|source|tracing/i;

export default lexer({
  states: {
    root: [
      whiteSpace,
      rule(/^(?:\w+@)?cqlsh(?::\w+)?>/, Generic.Prompt),
      rule(/(?:--|\/\/).*/, Comment.Single),
      blockComment,
      rule(/'/, Str.Single, push('string')),
      rule(/\$\$[^]*?(?:\$\$|(?![^]))/, Str.Heredoc),
      rule(/"(?:[^"\n]|"")*"?/, Variable),
      rule(/\?|(?<![\w'"]):[a-z_]\w*/i, Variable),
      rule(re`${uuid}|0x[\da-f]*`, Num.Hex),
      rule(/(?:\d+(?:mo|[mµnu]s|[ywdhms]))+\b/i, Num),
      rule(/\d+\.\d*(?:e[+-]?\d+)?|\d+e[+-]?\d+/i, Num.Float),
      rule(/\d+/, Num.Integer),
      // Tables and columns often have these names.
      rule(
        /(?:key|password|roles?|type|users?)\b(?<=\b(?:alter|and|contains|create|describe|drop|list|on|primary|with) \w+)/i,
        Keyword,
      ),
      rule(re`(?<=^|> |; )${shellCommands}(?= +[^\s,=]|;|$)`, Keyword),
      rule(/cluster\b(?<=\bdesc(?:ribe)? \w+)/i, Keyword),
      rule(/(?:list|set)(?= ?<)/i, Keyword.Type),
      rule(/(?:ttl|uuid)(?=\()/i, Name.Function),
      rule(re`(?<=\.)${identifier}`, Name),
      rule(re`${identifier}(?=\()`, anyCaseWords(known, Name.Function)),
      rule(identifier, anyCaseWords(known, Name)),
      rule(/[-+*/%=!<>]/, Operator),
      strayMark,
    ],
    string: [rule(/''/, Str.Escape), rule(/'/, Str.Single, pop), rule(/[^']+/, Str.Single)],
  },
});
