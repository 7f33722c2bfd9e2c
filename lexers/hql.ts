import {
  Num,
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
import sql, { namesWith } from './sql.ts';

export const meta: Meta = {
  title: 'HQL',
  aliases: ['hive', 'hiveql'],
  filenames: ['*.hql'],
};

const hiveKeywords = `archive bucket buckets change collection compact compactions compute
  concatenate dbproperties delimited directory distribute escaped export extended fields
  fileformat format formatted functions idxproperties import inpath inputformat items jar keys
  lines locks macro materialized msck noscan offline orc outputformat overwrite parquet
  partitioned partitions percent pretty purge rcfile readonly rebuild recordreader recordwriter
  reduce reload repair replication rewrite semi sequencefile serde serdeproperties shared skewed
  sort sorted streamtable tblproperties terminated textfile touch transactions transform unarchive
  undo unset utc views`;

const substitution = rule(/\$\{[^{}\n]*\}/, Variable);

const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}`, token, pop),
  substitution,
  rule(/\\[^]?/, Str.Escape),
  rule(re`[^${quote}\\$]+|\$`, token),
];

export default derive(sql, {
  embeds: [],
  states: {
    strings: [
      rule(/'/, Str.Single, push('singleQuoted')),
      rule(/"/, Str.Double, push('doubleQuoted')),
    ],
    singleQuoted: quoted("'", Str.Single),
    doubleQuoted: quoted('"', Str.Double),
    dialects: [substitution, rule(/(?<=\d)(?:BD|[YSL])\b/, Num.Integer)],
    names: namesWith(hiveKeywords, 'map string struct uniontype'),
  },
});
