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
} from '../src/engine/vocabulary.ts';
import { blockComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'PL/SQL',
  aliases: ['oracle'],
  filenames: ['*.pls', '*.typ', '*.tps', '*.tpb', '*.pks', '*.pkb', '*.pkg', '*.trg', '*.plsql'],
  mimetypes: ['text/x-plsql'],
};

const reserved = `access add all alter any as asc audit by check cluster column comment compress
  connect create current default delete desc distinct drop else exclusive exists file for from grant
  group having identified immediate increment index initial insert intersect into is level lock
  maxextents minus mode modify noaudit nocompress nowait null of offline on online option order
  pctfree prior public rename resource revoke row rownum rows select session set share size start
  successful synonym table then to trigger uid union unique update user validate values view
  whenever where with`;

const keywords = `accessible admin after aggregate always analyze apply archivelog array associate
  at authid autonomous_transaction before begin bitmap body both breadth buffer_pool bulk cache
  call cascade case close collect commit compile compound compute constant constraint constraints
  constructor context continue creation cross cube current_user cursor cycle database declare
  deferrable deferred definer deleting depth deterministic directory disable document each edition
  editionable editioning element elsif enable end errors escape except exception exception_init
  exceptions exclude execute exit explain external false fetch final first flashback following
  forall force foreign freelists full function generated global goto grouping hash heap identity
  if ignore including indices initially initrans inline inner inserting instantiable instead
  invalidate isolation java join keep key language last lateral leading left less library limit
  link list locked logging loop map matched materialized maxsize maxtrans maxvalue member merge
  minextents minvalue monitoring multiset natural nested new next no nocache nocopy nocycle
  nologging nomaxvalue nominvalue nomonitoring noneditionable noorder noparallel novalidate nulls
  object offset old only open organization oserror others out outer over overriding package
  parallel parallel_enable parameters partition partitions pctincrease pctused percent persistable
  pipe pipelined pivot polymorphic pragma preceding primary private privileges procedure purge
  raise range read rebuild record ref references referencing refresh relies_on replace respect
  restrict restrict_references result result_cache return returning reuse reverse right rollback
  rollup sample save savepoint schema search segment self sequence serializable serially_reusable
  sets sharing siblings skip some specification sql sqlerror statement static statistics storage
  store submultiset subpartition subtype tablespace temporary than ties trailing transaction true
  truncate type unbounded under unlimited unpivot unusable unused updating using varray wait when
  while within without work wrapped write`;

const types = `anydata bfile binary_double binary_float binary_integer blob boolean byte char
  character clob date day dec decimal double float hour int integer interval json local long
  minute month national naturaln nchar nclob number numeric nvarchar2 pls_integer positive
  positiven precision raw real rowid second signtype simple_double simple_float simple_integer
  smallint string sys_refcursor time timestamp urowid varchar varchar2 varying vector xmltype year
  zone`;

const functions = `abs acos add_months approx_count_distinct ascii asciistr asin atan atan2 avg
  bfilename bitand cardinality cast ceil chr coalesce concat convert corr cos cosh count covar_pop
  cume_dist current_date current_timestamp dbtimezone decode dense_rank dump empty_blob empty_clob
  existsnode exp extract extractvalue first_value floor from_tz greatest grouping_id hextoraw
  initcap instr instrb json_array json_arrayagg json_exists json_object json_objectagg json_query
  json_serialize json_table json_value lag last_day last_value lead least length lengthb listagg
  ln lnnvl localtimestamp log lower lpad ltrim max median min mod months_between nanvl new_time
  next_day nls_lower nls_upper nlssort nth_value ntile nullif numtodsinterval numtoyminterval nvl
  nvl2 ora_hash percent_rank percentile_cont percentile_disc power raise_application_error rank
  ratio_to_report rawtohex regexp_count regexp_instr regexp_like regexp_replace regexp_substr
  remainder round row_number rowidtochar rpad rtrim sessiontimezone sign sin sinh soundex sqlcode
  sqlerrm sqrt standard_hash stddev substr substrb sum sys_connect_by_path sys_context
  sys_extract_utc sys_guid sysdate systimestamp tan tanh to_binary_double to_binary_float to_blob
  to_char to_clob to_date to_dsinterval to_lob to_nchar to_number to_timestamp to_timestamp_tz
  to_yminterval translate treat trim trunc tz_offset unistr upper userenv variance vsize
  width_bucket xmlagg xmlattributes xmlcast xmlelement xmlforest xmlparse xmlquery xmlserialize
  xmltable`;

const name = re`[A-Za-z_${wide}][\w$#${wide}]*`;
const closers: Record<string, string> = { '[': ']', '{': '}', '(': ')', '<': '>' };

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/--.*|^rem(?:ark)?(?: .*|$)/i, Comment.Single),
      blockComment,
      rule(/^(prompt)( .*)/i, [Keyword, Text]),
      // The Q operator quotes with a mark of the writer's choice.
      rule(/(n?q')(\S)/i, ([, opener, mark], context) => {
        const { text, position } = context;
        const end = text.indexOf(`${closers[mark] ?? mark}'`, position + opener.length + 1);
        context.emit(Operator);
        context.emit(Str.Other, end < 0 ? text.length : end - context.position);
        context.emit(Operator, 2);
      }),
      rule(/n?'/i, Str.Single, push('string')),
      rule(/(")([^"\n]*(?:\n[^"\n]*(?="\s))?)("?)/, [Operator, Variable, Operator]),
      rule(/(?<=[,(=]\s*)[+-](?=\.?\d)/, Num.Float),
      rule(
        /(?:\d+\.(?!\.)\d*|(?<![\w.])\.\d+)(?:e[+-]?\d+)?[fd]?|\d+(?:e[+-]?\d+[fd]?|[fd]\b)/i,
        Num.Float,
      ),
      rule(/\d+/, Num.Integer),
      rule(re`\$\$?${name}`, Comment.Preproc),
      rule(re`%${name}`, Name.Attribute),
      rule(re`<<${name}>>`, Name.Label),
      rule(re`(?<=\.)(?<!\.\.)${name}`, Name),
      rule(/create\s+or\s+replace\b/i, Keyword.Reserved),
      rule(
        name,
        anyCaseWords(
          [
            [Operator.Word, 'and between in like not or'],
            [Keyword.Reserved, reserved],
            [Keyword, keywords],
            [Keyword.Type, types],
            [Name.Function, functions],
          ],
          Name,
        ),
      ),
      rule(/:=|\.\.|[-+*/<>=~!@^&|%]/, Operator),
      strayMark,
    ],
    string: [rule(/[^']+/, Str.Single), rule(/''/, Str.Escape), rule(/'/, Str.Single, pop)],
  },
});
