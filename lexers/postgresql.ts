import {
  Generic,
  Name,
  Operator,
  Str,
  Variable,
  derive,
  include,
  otherwise,
  pop,
  push,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { nestedComment } from './common/comments.ts';
import sql, { dollarQuotes, namesWith, standardName, standardString } from './sql.ts';

export const meta: Meta = {
  title: 'PostgreSQL',
  aliases: ['postgres', 'pgsql', 'plpgsql'],
  filenames: ['*.pgsql'],
  mimetypes: ['text/x-postgresql', 'text/x-plpgsql'],
};

const keywords = `admin alias also assert attribute buffers bypassrls comments compression
  configuration constant createdb createrole csv debug delimiters depends detail dictionary
  errcode event expression family finalize functions greatest header hint import include
  info inline label large leakproof least logged login mapping method nobypassrls
  nocreaterole noinherit nologin noreplication normalize nosuperuser notice object
  password plans prepared procedures program publication query reassign recheck replica replication
  restricted reverse routines rowtype safe schemas sequences server slice snapshot sqlerrm stacked
  standalone subscription superuser support sysid template transform types uescape unsafe version
  warning wrapper xmlattributes xmlconcat xmlelement xmlexists xmlforest xmlparse xmlpi xmlroot
  xmlserialize xmltable`;

const types = `anyarray anycompatible anyelement anyenum anyrange box bpchar circle citext cstring
  datemultirange daterange event_trigger hstore int4multirange int4range int8multirange int8range
  jsonpath lseg macaddr macaddr8 nummultirange numrange oid pg_lsn pg_snapshot point polygon record
  refcursor regclass regconfig regnamespace regoper regproc regprocedure regrole regtype serial2
  serial4 tsmultirange tsquery tsrange tstzmultirange tstzrange varbit void`;

export default derive(sql, {
  embeds: ['postgresql'],
  states: {
    client: [rule(/^\w+[=(-]\*?#(?= )/, Generic.Prompt), include('backslashCommand')],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    strings: [
      rule(/[eE]'/, Str.Single, push('escapeString')),
      rule(/[bnx](?=')|u&(?=['"])/i, Str.Affix),
      rule(/'/, Str.Single, push('string')),
    ],
    string: standardString,
    quotedNames: [standardName],
    dialects: [
      dollarQuotes('postgresql'),
      rule(/\$\d+/, Variable),
      rule(/::/, Operator, push('castType')),
      // psql puts its variables in. In `a[1:n]` the colon makes a slice.
      rule(/(?<![\w\][]):(?:[A-Za-z_]\w*|'\w+'|"\w+")/, Variable),
      rule(/<<\w+>>/, Name.Label),
      rule(/`/, Operator),
    ],
    castType: [rule(/[A-Za-z_]\w*(?![\w.])/, Name.Builtin, pop), otherwise(pop)],
    names: namesWith(keywords, types),
  },
});
