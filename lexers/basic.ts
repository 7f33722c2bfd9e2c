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
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { decimalNumbers, radixNumbers, remarks } from './common/basic-syntax.ts';
import { declaredName, strayMark } from './common/curly-syntax.ts';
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
  [
    Keyword.Declaration,
    'common const declare def defdbl defint deflng defsng defstr dim redim shared static type',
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
  [Keyword.Type, 'any boolean byte double integer long single string'],
  [Operator.Word, 'and eqv imp mod not or xor'],
  [
    Keyword.Reserved,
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

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/(?:'|rem )\$[a-z]+.*|^[$#][a-z]+.*/i, Comment.Preproc),
      remarks,
      string,
      rule(/(?<=^ *)\d+(?=\s|[A-Za-z])/, Name.Label),
      rule(re`^${identifier}(?=:[ \t]*$)`, anyCaseWords(reserved, Name.Label)),
      radixNumbers,
      decimalNumbers(/[!#]/, /[%&]/),
      rule(name, anyCaseWords(reserved, Name)),
      rule(/[-+*/\\^=<>]/, Operator),
      strayMark,
    ],
    procedureName: declaredName(Name.Function, name),
    target: declaredName(Name.Label, /(?!next\b)\w+/i),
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
