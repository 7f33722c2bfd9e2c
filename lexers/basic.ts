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
  include,
  lexer,
  pop,
  push,
  re,
  rule,
  type Callback,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { decimalNumbers, radixNumbers, remarks } from './common/basic-syntax.ts';
import { anyOf, declaredName, strayMark } from './common/curly-syntax.ts';
import { lineAt } from './common/lines.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'BASIC',
  aliases: ['qbasic'],
  filenames: ['*.bas', '*.bi'],
  mimetypes: ['text/basic'],
};

const reserved: WordList[] = [
  [Keyword, 'function sub', push('procedureName')],
  [Keyword, 'gosub goto restore resume', push('target')],
  [Keyword, 'data', push('data')],
  [Keyword.Declaration, 'type', push('typeName')],
  [
    Keyword.Declaration,
    'common const declare def defdbl defint deflng defsng defstr dim redim shared static',
  ],
  [
    Keyword,
    `absolute access alias append as base beep binary bload bsave byref byval call case chain
    chdir circle clear close clr cls color com cont do draw else elseif end endif environ erase
    error exit explicit field files for get home if input ioctl is key kill let line list load
    local locate lock loop lprint lset mkdir name new next off on open option out output paint
    palette pcopy play poke preset print pset put random randomize read rem reset return rmdir
    rset run save screen seek seg select shell sleep sound step stop swap sys system then to troff
    tron unlock until using view wait wend while width window write`,
  ],
  [
    Keyword.Type,
    `any boolean byte double integer long longint ptr short single string ubyte uinteger ulong ulongint
    ushort wstring zstring`,
  ],
  [Operator.Word, 'and eqv imp mod not or xor'],
  [
    Name.Builtin,
    `abs asc atn cdbl chr$ cint clng command$ cos csng csrlin cvd cvi cvl cvs date$ environ$ eof
    erl err exp fileattr fix fre freefile hex$ inkey$ inp input$ instr int lbound lcase$ left$ len
    loc lof log lpos ltrim$ mid$ mkd$ mki$ mkl$ mks$ oct$ peek pen pmap point pos right$ rnd
    rtrim$ sadd sgn sin space$ spc sqr stick str$ strig string$ tab tan time$ timer ubound ucase$
    usr val varptr varseg`,
  ],
];

// The last sign gives the type. In `PRINT#1` it starts a file's number instead.
const name = re`${identifier}(?:\.\w+)*(?:[$%&!]|#(?!\d))?`;
const string = rule(/"[^"\n]*"?/, Str.Double);

// Home computers needed no spaces, so `FORI=1TO9` is a loop. Elsewhere `TOTAL` is a name, and
// words are split only on a line that shows the habit.
const unspacedClue =
  /\b(?:FOR[A-Z]\d?=[\w+-]{1,9}TO|(?:GOTO|GOSUB|POKE|SYS)\d|PRINT(?:CHR\$|TAB)\()|[\w)"]THEN[A-Z\d]|:NEXT[A-Z]\b/;
const unspacedWord =
  anyOf(`AND CLOSE CLR DATA DEF DIM ELSE END FOR GET GOSUB GOTO IF INPUT LET NEXT NOT ON
  OPEN OR POKE PRINT READ RESTORE RETURN STEP STOP SYS THEN TO WAIT`);
const unspacedFunction =
  /ABS|ASC|ATN|COS|EXP|INT|LEN|LOG|PEEK|RND|SGN|SIN|SPC|SQR|TAB|TAN|VAL|(?:CHR|LEFT|MID|RIGHT|STR)\$/;

const lineNumber: Callback = (_, context) => {
  context.emit(Name.Label);
  const code = lineAt(context.text, context.position).replace(/"[^"]*"/g, '""');
  if (unspacedClue.test(code)) context.go(push('unspaced'));
};

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/(?:'|rem )\$[a-z]+.*|^[$#][a-z]+.*/i, Comment.Preproc),
      remarks,
      rule(/\/'[^]*?(?:'\/|(?![^]))/, Comment.Multiline),
      string,
      rule(/(?<=^ *)\d+(?=\s|[A-Za-z])/, lineNumber),
      rule(re`^${identifier}(?=:[ \t]*$)`, anyCaseWords(reserved, Name.Label)),
      radixNumbers,
      decimalNumbers(/[!#]/, /[%&]/),
      // QB64 starts its own words with an underscore.
      rule(/_[A-Za-z]\w*\$?/, Name.Builtin),
      rule(/\?/, Keyword),
      rule(name, anyCaseWords(reserved, Name)),
      rule(/[-+*/\\^=<>]/, Operator),
      strayMark,
    ],
    unspaced: [
      rule(/$/, Text, pop),
      rule(/[ \t]+/, Text),
      rule(/REM.*/, Comment.Single),
      rule(unspacedWord, anyCaseWords(reserved)),
      rule(unspacedFunction, Name.Builtin),
      rule(/[A-Z]\d*[$%]?/, Name),
      rule(/\d*\.\d+/, Num.Float),
      rule(/\d+/, Num.Integer),
      include('root'),
    ],
    typeName: declaredName(Name.Class),
    procedureName: declaredName(Name.Function, name),
    target: declaredName(Name.Label, /\d+(?:, ?\d+)*|(?!next\b)\w+/i),
    // Items need no quotes, so that a keyword or an apostrophe here is text.
    data: [
      rule(/$|(?=:)/, Text, pop),
      rule(/[ \t]+/, Text),
      rule(/,/, Punctuation),
      string,
      rule(/[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?= *(?:[,:]|$))/, Num),
      rule(/[^,:\n]+/, Str),
    ],
  },
});
