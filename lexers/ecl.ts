import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  anyCaseWords,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'ECL',
  filenames: ['*.ecl'],
  mimetypes: ['application/x-ecl'],
};

const keywords: WordList[] = [
  [Keyword, 'IMPORT', push('imports')],
  [
    Keyword,
    `AFTER ALL ANY AS ATMOST BEFORE BEST BETWEEN CLUSTER COMPRESSED CONST COUNTER CSV DESCEND
    ENCRYPT END ENDMACRO EXCEPT EXCLUSIVE EXPIRE EXPORT EXTEND FEW FIRST FLAT FORWARD FROM FULL
    FUNCTION FUNCTIONMACRO GROUP HEADING IFBLOCK INNER INTERFACE JOINED JSON KEEP KEYED LAST LEFT
    LOCAL LOCALE LOOKUP MACRO MANY MAXCOUNT MAXLENGTH MODULE NAMED NOCASE NOROOT NOSCAN NOSORT
    ONLY OPT OUTER OVERWRITE PACKED PARTITION PHYSICALLENGTH QUOTE RETURN RIGHT SCAN SELF
    SEPARATOR SERVICE SHARED SKEW SKIP SMART STABLE TERMINATOR THOR THRESHOLD TRANSFORM TYPE
    UNORDERED UNSORTED UNSTABLE UPDATE VIRTUAL WHOLE WILD WITHIN XML XPATH`,
  ],
  [
    Keyword.Type,
    'BIG_ENDIAN BOOLEAN ENUM LITTLE_ENDIAN OF PATTERN RECORD RECORDOF RULE SET TOKEN TYPEOF',
  ],
  [Keyword.Constant, 'TRUE FALSE'],
  [Operator.Word, 'AND DIV IN NOT OR XOR'],
];

const functions: WordList = [
  Name.Function,
  `ABS ACOS AGGREGATE ALLNODES APPLY ASCII ASIN ASSERT ASSTRING ATAN ATAN2 AVE BUILD BUILDINDEX
  CASE CATCH CHECKPOINT CHOOSE CHOOSEN CHOOSESETS COMBINE CORRELATION COS COSH COUNT COVARIANCE
  CRON DATASET DEDUP DEFINE DENORMALIZE DEPRECATED DICTIONARY DISTRIBUTE DISTRIBUTED DISTRIBUTION
  EBCDIC ENTH ERROR EVALUATE EVENT EVENTEXTRA EVENTNAME EXISTS EXP FAIL FAILCODE FAILMESSAGE
  FAILURE FETCH FROMJSON FROMUNICODE FROMXML GETENV GLOBAL GRAPH GROUP HASH HASH32 HASH64 HASHCRC
  HASHMD5 HAVING HTTPCALL IF IFF INDEPENDENT INDEX INTFORMAT ISVALID ITERATE JOIN KEYDIFF
  KEYPATCH KEYUNICODE LENGTH LIBRARY LIMIT LN LOADXML LOG LOOP MAP MATCHED MATCHLENGTH
  MATCHPOSITION MATCHTEXT MATCHUNICODE MAX MERGE MERGEJOIN MIN NOFOLD NOLOCAL NONEMPTY NORMALIZE
  NOTHOR NOTIFY ONWARNING ORDERED OUTPUT PARALLEL PARSE PERSIST PIPE POWER PRELOAD PRIORITY
  PROCESS PROJECT PULL RANDOM RANGE RANK RANKED REALFORMAT RECOVERY REGEXFIND REGEXFINDSET
  REGEXREPLACE REGROUP REJECTED ROLLUP ROUND ROUNDUP ROW ROWDIFF ROWS SAMPLE SEQUENTIAL SIN SINH
  SIZEOF SOAPCALL SORT SORTED SQRT STEPPED STORED SUCCESS SUM TABLE TAN TANH THISNODE TOJSON TOPN
  TOUNICODE TOXML TRANSFER TRIM TRUNCATE UNGROUP UNICODEORDER VARIANCE WAIT WHEN WHICH XMLDECODE
  XMLENCODE XMLPROJECT XMLTEXT XMLUNICODE`,
];

const name = /[A-Za-z_][\w$]*/;
const sizedType =
  /(?:integer|unsigned|real|data|(?:q|var)?string)\d*|u?decimal(?:\d+(?:_\d+)?)?|(?:(?:var)?unicode|utf8)(?:_[a-z]{2,3})?(?:_?\d+)?/i;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      blockComment,
      rule(/[dquvx]?'''[^]*?(?:'''|(?![^]))|(?:u8|[dquvx])?'(?:[^'\\\n]|\\.)*'?/i, Str.Single),
      rule(/0x[\da-f]+|\d[\da-f]*x\b/i, Num.Hex),
      rule(/0b[01]+|[01]+b\b/i, Num.Bin),
      rule(/\d+\.\d+(?:e[+-]?\d+)?d?|\d+e[+-]?\d+/i, Num.Float),
      rule(/\d+[du]?/i, Num.Integer),
      rule(/#[a-z]\w*/i, Comment.Preproc),
      // Foreign code is text that ECL hands to another compiler.
      rule(/(BEGINC\+\+)([^]*?(?=ENDC\+\+|(?![^])))/i, [Keyword, Str]),
      // With a comma after the language, the code is an argument and there is no `ENDEMBED`.
      rule(/(EMBED)(\( *[\w+]+ *(?::.*)?\)[ \t]*\n[^]*?(?=\bENDEMBED\b|(?![^])))/i, [Keyword, Str]),
      rule(/ENDC\+\+|(?:END)?EMBED\b/i, Keyword),
      rule(re`(?<=\w\.)${name}`, Name),
      rule(re`${sizedType}\b`, Keyword.Type),
      rule(re`${name}(?=\()`, anyCaseWords([functions, ...keywords], Name)),
      rule(name, anyCaseWords([...keywords, [Keyword.Type, 'DATASET DICTIONARY']], Name)),
      rule(/:=|[-+*/%<>=!&|^~?]/, Operator),
      strayMark,
    ],
    imports: [
      rule(/[ \t]+/, Text),
      rule(/[,.$^*]/, Punctuation),
      rule(name, anyCaseWords([[Keyword, 'AS FROM']], Name.Class)),
      otherwise(pop),
    ],
  },
});
