import {
  Comment,
  Generic,
  Str,
  Variable,
  derive,
  pop,
  push,
  re,
  rule,
  type Meta,
  type Rules,
  type Token,
} from '../src/engine/vocabulary.ts';
import { blockComment, hashComment } from './common/comments.ts';
import sql, { backtickName, namesWith } from './sql.ts';

export const meta: Meta = {
  title: 'MySQL',
  aliases: ['mariadb'],
  filenames: ['*.mysql'],
  mimetypes: ['text/x-mysql', 'text/x-mariadb'],
};

const keywords = `accessible against algorithm avg_row_length binlog btree change checksum collations
  compressed compression datafile day_hour day_microsecond day_minute day_second delayed distinctrow
  div dual dumpfile empty enclosed enforced engines errors escaped event events expansion extended
  fields flush format grants hash high_priority hour_microsecond hour_minute hour_second infile
  inplace install instant invisible json_table key_block_size keys kill less linear lines list logs
  low_priority master max_rows microsecond min_rows minute_microsecond minute_second optimize
  optionally outfile partitions persist plugin plugins privilege processlist proxy purge quarter
  quick relaylog reorganize repair replica replication require row_format schedule schemas
  second_microsecond separator slave soname sounds spatial sql_big_result sql_buffer_result
  sql_cache sql_calc_found_rows sql_no_cache sql_small_result ssl starting starts status stop
  subpartition subpartitions terminated than triggers undo uninstall utc_date utc_time utc_timestamp
  variables versioning visible warnings week xa year_month`;

const types = `fixed geometry geometrycollection inet4 inet6 int1 int3 linestring long middleint
  multilinestring multipoint multipolygon point polygon signed vector`;

const quoted = (quote: string, token: Token): Rules => [
  rule(re`[^${quote}\\]+`, token),
  rule(re`${quote}${quote}|\\[^]?`, Str.Escape),
  rule(re`${quote}`, token, pop),
];

export default derive(sql, {
  embeds: [],
  states: {
    client: [rule(/^(?:mysql|MariaDB \[[^\]\n]*\])>/, Generic.Prompt), sql.states.client],
    comments: [
      hashComment,
      // Two dashes need a space after them, so `5--1` is six. Writers leave it out before a word.
      rule(/--(?!\S).*|(?<!\S)--[^\d(\n].*|(?<=;)--.*/, Comment.Single),
      // The server runs what is in these, or takes it as a hint.
      rule(/\/\*(?:M?!|\+)[^]*?\*\//, Comment.Special),
      blockComment,
    ],
    strings: [
      rule(/(?:[bnx]|_[a-z][a-z\d]*)(?=')/i, Str.Affix),
      rule(/'/, Str.Single, push('singleQuoted')),
      rule(/"/, Str.Double, push('doubleQuoted')),
    ],
    singleQuoted: quoted("'", Str.Single),
    doubleQuoted: quoted('"', Str.Double),
    quotedNames: [backtickName],
    // The sign in an account, `'ann'@localhost`, begins no variable.
    dialects: [rule(/(?<![\w'"`])@@?[\w$.]+/, Variable)],
    names: namesWith(keywords, types),
  },
});
