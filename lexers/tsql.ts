import {
  Keyword,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  Variable,
  derive,
  pop,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { nestedComment } from './common/comments.ts';
import { wide } from './common/identifiers.ts';
import sql, { namesWith, standardName, standardString } from './sql.ts';

export const meta: Meta = {
  title: 'Transact-SQL',
  aliases: ['t-sql'],
  filenames: ['*.tsql'],
  mimetypes: ['text/x-tsql'],
};

const keywords = `ansi_nulls ansi_padding ansi_warnings arithabort backup break browse bulk caller
  columnstore compute containstable dbcc delay deny disk distributed dump errlvl fast_forward file
  filegroup fillfactor forceseek freetext freetexttable holdlock identity_insert identitycol include
  kill lineno login maxdop maxrecursion nocheck nocount noexpand nolock offsets opendatasource
  openjson openquery openrowset openxml optimize pad_index paglock password percent persisted plan
  print proc quoted_identifier raiserror readcommitted readonly readpast readtext readuncommitted
  rebuild receive recompile reconfigure reorganize repeatableread replication restore revert
  rowcount rowguidcol rowlock save schemabinding setuser shutdown snapshot sparse synonym
  system_time system_versioning tablock tablockx textimage_on textsize tran try_cast try_convert
  tsequal updatetext updlock waitfor writetext xact_abort xlock`;

const types = `geography geometry hierarchyid image rowversion smalldatetime smallmoney sql_variant
  sysname vector`;

const namePart = re`[\w@#$${wide}]`;

export default derive(sql, {
  embeds: [],
  states: {
    // These are sqlcmd's.
    client: [
      rule(/^:[A-Za-z]+\b/, Keyword.Pseudo, push('restOfCommand')),
      rule(/\$\(\w+\)/, Variable),
    ],
    restOfCommand: [rule(/.*/, Text, pop)],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    strings: [rule(/n(?=')/i, Str.Affix), rule(/'/, Str.Single, push('string'))],
    string: standardString,
    quotedNames: [
      standardName,
      // A syntax diagram puts a space inside the brackets of an optional part.
      rule(/\[(?![ ,.])(?:[^[\]\n]|\]\])+\]/, Variable),
    ],
    dialects: [
      rule(re`@@${namePart}+`, Variable.Global),
      rule(re`@${namePart}+`, Variable),
      rule(re`#${namePart}+`, Name),
      rule(/\$\d+(?:\.\d+)?/, Num.Float),
      rule(/\$(?:action|identity|partition|rowguid)\b/i, Keyword),
      rule(/^[A-Za-z_]\w*:$/, Name.Label),
      rule(/`/, Punctuation),
    ],
    names: namesWith(keywords, types),
  },
});
