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
  embed,
  goto,
  include,
  lexer,
  perRun,
  pop,
  push,
  re,
  rule,
  type Context,
  type Emitter,
  type Meta,
  type Rules,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment } from './common/comments.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'SQL',
  filenames: ['*.sql', '*.ddl'],
  mimetypes: ['text/x-sql', 'application/sql'],
};

export const keywords = `abort abs absolute access action add after aggregate all allocate alter
  always analyse analyze and any apply are as asc assertion assignment asymmetric at atomic attach
  authorization auto_increment autoincrement avg backward before begin between bit_length both
  breadth by cache call called cardinality cascade cascaded case cast catalog catch chain
  char_length character_length characteristics charset check checkpoint class close cluster
  clustered coalesce collate collation column columns comment commit committed concurrently
  condition conflict connect connection constraint constraints contains continue conversion convert
  copy corresponding cost count create cross cube current current_catalog current_date current_path
  current_role current_schema current_time current_timestamp current_user cursor cycle data database
  databases day deallocate declare default defaults deferrable deferred definer delete delimiter
  depth desc describe descriptor detach deterministic diagnostics disable discard disconnect
  distinct do domain drop duplicate dynamic each else elseif elsif enable encoding encrypted end
  engine equals escape every except exception exclude excluding exclusive exec execute exists exit
  explain extension external extract false fetch filter final first following for force foreach
  foreign forward found freeze from full fulltext function general generated get global go goto
  grant granted group grouping groups handler having hold hour identified identity if ignore ilike
  immediate immutable implicit in including increment index indexes inherit inherits initially inner
  inout input insensitive insert instead intersect into invoker is isnull isolation iterate join
  key language last lateral leading leave left length level like limit listen load local localtime
  localtimestamp location lock locked loop lower match matched materialized max maxvalue merge min
  minus minute minvalue mod mode modifies modify month move names national natural new next no
  nocreatedb nonclustered none not nothing notify notnull nowait null nullif nulls octet_length of
  off offset oids old on only open operator option options or order ordinality others out outer
  output over overlaps overlay overriding owned owner parallel partial partition perform pivot
  placing policy position pragma preceding precision prepare preserve primary prior privileges
  procedural procedure public qualify raise range read reads recursive references referencing
  refresh regexp reindex relative release rename repeat repeatable replace reset resignal restart
  restrict result return returning returns revoke right rlike role rollback rollup routine row rows
  rule savepoint schema scroll search second security select sequence serializable session
  session_user set setof sets share show signal similar simple size skip some specific sql sqlcode
  sqlexception sqlstate sqlwarning stable start statement statistics stdin stdout storage stored
  straight_join strict substring sum symmetric system system_user table tables tablesample
  tablespace temp temporary then throw ties to top trailing transaction translate treat trigger trim
  true truncate trusted try type unbounded uncommitted union unique unknown unlisten unlock unlogged
  unnest unpivot unsigned until update upper usage use user using vacuum valid validate validator
  values variadic varying verbose view virtual volatile when whenever where while window with within
  without work write xor year zerofill zone`;

export const types = `array bigint bigserial binary bit blob bool boolean bytea char character cidr
  clob date datetime datetime2 datetimeoffset dec decfloat decimal double enum float float4 float8
  inet int int2 int4 int8 integer interval json jsonb longblob longtext mediumblob mediumint
  mediumtext money nchar nclob ntext number numeric nvarchar real serial serial8 smallint
  smallserial text time timestamp timestamptz timetz tinyblob tinyint tinytext tsvector
  uniqueidentifier uuid varbinary varchar varchar2 xml`;

// A name may hold dollars, but the two in `END$$` are a delimiter.
export const name = re`[A-Za-z_${wide}][\w${wide}]*(?:\$\w+)*`;

/** What follows a string rather than continuing one. */
const clause = /[A-Z]{2,}\b|(?:and|as|else|end|escape|from|group|or|order|then|when|where)\b/;

const prose = re`[A-Za-z${wide}]+(?:'[a-z]| (?!${clause}|(?:in|is|on|between)\b)[A-Za-z${wide}])`;

const dollars = perRun(() => ({ areDelimiter: false, unclosed: 0 }));
/** Each search for a closing tag that fails has read the rest of the text. */
const MOST_UNCLOSED = 8;

function dollarQuoted(body: Emitter) {
  return ([tag]: readonly string[], context: Context) => {
    const memory = dollars(context);
    if (memory.areDelimiter || memory.unclosed > MOST_UNCLOSED) return false;
    const start = context.position + tag.length;
    const end = context.text.indexOf(tag, start);
    if (end < 0) {
      memory.unclosed++;
      return false;
    }
    context.emit(Str.Delimiter);
    context.emit(body, end - start);
    context.emit(Str.Delimiter, tag.length);
  };
}

/** The rules for dollar quotes, where the body of a function is in `language`. */
export const dollarQuotes = (language: string): Rules => [
  rule(/(?<=\b(?:as|do|do language \w+)\s+)\$(?:[a-z_]\w*)?\$/i, dollarQuoted(embed(language))),
  rule(/\$(?:[a-z_]\w*)?\$/i, dollarQuoted(Str.Heredoc)),
];

/** After these words, parentheses hold the columns of a table and not the arguments of a call. */
const notATable =
  /(?<!\b(?:exists|index|insert|into|key|references|table|view|with) +[\w.]+|\bon +[\w.]+(?=\([\w, ]+\);))/i;

/** The rules for names, given a dialect's own keywords and types. */
export function namesWith(moreKeywords = '', moreTypes = ''): Rules {
  const lists: WordList[] = [
    [Name.Builtin, `${types} ${moreTypes}`],
    [Keyword, `${keywords} ${moreKeywords}`],
  ];
  return [
    rule(re`${name}(?=\()${notATable}`, anyCaseWords(lists, Name.Function)),
    rule(name, anyCaseWords(lists, Name)),
  ];
}

/** The inside of a string in which only a doubled quote is special, as the standard has it. */
export const standardString: Rules = [
  rule(/[^']+/, Str.Single),
  rule(/''/, Str.Escape),
  rule(/'/, Str.Single, pop),
];

export const standardName = rule(/"(?:[^"\n]|"")*"?/, Variable);
export const backtickName = rule(/`(?:[^`\n]|``)*`?/, Variable);

// The label `sql` names no dialect, so this lexer goes by what surrounds a quote or a comment.
export default lexer({
  embeds: ['sql'],
  states: {
    root: [
      rule(/\s+/, Text),
      include('client'),
      include('comments'),
      include('strings'),
      include('quotedNames'),
      rule(/0x[\da-f_]+/i, Num.Hex),
      rule(/0b[01_]+/i, Num.Bin),
      rule(/0o[0-7_]+/i, Num.Oct),
      rule(/(?:\d[\d_]*\.(?!\.)[\d_]*|(?<![\w.])\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+/i, Num.Float),
      // In MySQL a name may start with digits.
      rule(/\d+[a-z]+_\w+|\d+_[a-z]\w*/i, Name),
      rule(/\d[\d_]*/, Num.Integer),
      include('dialects'),
      rule(re`(?<=\.)${name}(?=\()${notATable}`, Name.Function),
      rule(re`(?<=[.@])${name}`, Name),
      include('names'),
      rule(/[-+*/<>=~!@#%^&|?]/, Operator),
      rule(/[;:()[\]{},.$\\…]/, Punctuation),
    ],
    // What a client reads itself, and never sends to the server.
    client: [include('delimiter'), include('backslashCommand')],
    delimiter: [
      rule(/^(delimiter)( +)([^\s\w']+)$/i, ([, keyword, space, mark], context) => {
        dollars(context).areDelimiter = mark.includes('$');
        context.emit(Keyword, keyword.length);
        context.emit(Text, space.length);
        context.emit(Punctuation);
      }),
    ],
    backslashCommand: [
      rule(
        /(?<!\w)\\(?:[A-Za-z]\w*\+?|[!?])|\\[gG](?:desc|exec|set|x)?\b/,
        Keyword.Pseudo,
        push('commandArguments'),
      ),
    ],
    commandArguments: [
      rule(/$|(?=\\)/, Text, pop),
      rule(/(?<=\s)-- .*/, Comment.Single),
      rule(/(?<!\w)'(?:[^'\\\n]|\\.)*'/, Str.Single),
      rule(/[^\s'\\]+|[^\n]/, Text),
    ],
    quotedNames: [
      // MySQL reads double quotes as a string, with escapes. A lone backslash is not one.
      rule(/"\\"(?=[\s,;)])|"(?:[^"\\\n]|""|\\.)*"?/, Variable),
      backtickName,
    ],
    comments: [rule(/--.*/, Comment.Single), rule(/\/\*/, Comment.Multiline, push('comment'))],
    // The standard nests comments, but most databases do not: an inner one must close to count.
    comment: nestedComment(
      'comment',
      /\/\*(?=(?:[^*]|\*(?!\/)){0,400}\*\/(?:[^*/]|\*(?!\/)|\/(?!\*)){0,400}\*\/)/,
      /\*\//,
    ),
    strings: [
      rule(/[eE]'/, Str.Single, push('escapeString')),
      rule(/n?q'(?:\[[^]*?\]|\{[^]*?\}|\([^]*?\)|<[^]*?>|![^]*?!|#[^]*?#|\|[^]*?\|)'/i, Str.Other),
      rule(/[bnx](?=')|u&(?=['"])/i, Str.Affix),
      rule(/'/, Str.Single, push('string')),
    ],
    string: [
      // A backslash escapes in MySQL but not in the standard. What follows the quote tells which.
      rule(re`\\(?=' *(?:[,;)|+=\]]|--|$)|' +${clause})`, Str.Single),
      // Once one quote has been escaped, the others are too.
      rule(/\\'/, Str.Escape, goto('escapeString')),
      include('escapeString'),
    ],
    escapeString: [
      rule(/[^'\\]+/, Str.Single),
      rule(/''|\\[^]?/, Str.Escape),
      rule(/'/, Str.Single, pop),
    ],
    dialects: [
      dollarQuotes('sql'),
      rule(/(?<=(?:^|[;,])[ \t]*)#+(?![\w#>]).*/, Comment.Single),
      // After code, `#` is MySQL's comment if prose follows, and otherwise PostgreSQL's operator.
      rule(re`(?<=[ \t])# ${prose}.*`, Comment.Single),
      rule(/\$\d+/, Variable),
      // Too short to be a keyword anywhere else.
      rule(/c\b(?<=\blanguage c)/i, Keyword),
      rule(re`(?<![\w\])])(\[)([A-Za-z_${wide}][^[\],\n]*)(\])`, [Punctuation, Name, Punctuation]),
    ],
    names: namesWith(),
  },
});
