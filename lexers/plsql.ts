import {
  Comment,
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
  pop,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { blockComment } from './common/comments.ts';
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

const keywords = `accessible after aggregate apply authid autonomous_transaction before begin body
  bulk cache cascade case close collect commit compound constant constraint constructor continue
  cross current_user cursor cycle database declare definer deleting deterministic disable each
  editionable elsif enable end escape except exception exception_init exceptions execute exit false
  fetch final first following forall force foreign full function global goto if indices inner
  inserting instantiable instead join key language last lateral left limit locked loop map matched
  materialized member merge natural new next nocache nocopy nocycle noneditionable nulls object
  offset old only open others out outer over overriding package parallel_enable partition pipe
  pipelined pivot pragma preceding primary procedure raise range record ref references referencing
  replace result result_cache return returning reverse right rollback save savepoint self sequence
  siblings skip sql static subtype tablespace temporary true truncate type unbounded under unpivot
  updating using varray when while within`;

const types = `bfile binary_double binary_float binary_integer blob boolean char character clob date
  dec decimal double float int integer interval json long nchar nclob number numeric nvarchar2
  pls_integer positive raw real rowid simple_integer smallint sys_refcursor timestamp urowid varchar
  varchar2 vector xmltype`;

const functions = `abs acos add_months ascii asin atan avg bitand cast ceil chr coalesce concat cos
  count current_date current_timestamp decode dense_rank dump empty_blob empty_clob exp extract
  first_value floor greatest hextoraw initcap instr json_array json_object json_query json_table
  json_value lag last_day last_value lead least length listagg ln log lower lpad ltrim max median
  min mod months_between next_day ntile nullif numtodsinterval nvl nvl2 power
  raise_application_error rank rawtohex regexp_count regexp_instr regexp_like regexp_replace
  regexp_substr round row_number rpad rtrim sign sin soundex sqlcode sqlerrm sqrt stddev substr sum
  sys_context sys_guid sysdate systimestamp tan to_char to_clob to_date to_number to_timestamp
  translate trim trunc upper userenv variance`;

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
      rule(/[;:()[\]{},.?$#\\…]/, Punctuation),
    ],
    string: [rule(/[^']+/, Str.Single), rule(/''/, Str.Escape), rule(/'/, Str.Single, pop)],
  },
});
