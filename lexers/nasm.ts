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
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blanks, endOfStatement, semicolonComment } from './common/assembly.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Nasm',
  aliases: ['asm', 'x86asm', 'yasm'],
  filenames: ['*.asm', '*.nasm'],
  mimetypes: ['text/x-nasm'],
  signature:
    /^[ \t]*(?:(?:section|SECTION) \.(?:text|data|bss)\b|%macro \w+ +\d|\[?BITS (?:16|32|64))/m,
};

const name = re`\$?[A-Za-z_.?@${wide}][\w$#@~.?${wide}]*`;
const wordEnd = /(?![\w$#@~.?])/;
const quoted = /"[^"\n]*"?|'[^'\n]*'?/;
const macroLocal = /%[%$][\w$#@~.?]+/;
const stay = push();

const storage = `db dw dd dq dt ddq do dy dz resb resw resd resq rest resdq reso resy resz equ incbin`;
const register = re`${/[re]?(?:[a-d]x|[sd]i|[sb]p|ip)|[a-d][lh]|(?:[sd]i|[sb]p)l|[c-gs]s|segr[67]/i}|r(?:[12]?\d|3[01])[bdlw]?|[xyz]mm(?:[12]?\d|3[01])|(?:mm|st|k|tmm|tr)[0-7]|[cd]r(?:1[0-5]|\d)|bnd[0-3]`;

const statementWords: WordList[] = [
  [Keyword.Declaration, storage],
  [
    Keyword,
    `absolute align alignb alignmode at bits common cpu default endstruc export extern float global
    gpostfix gprefix gsuffix group iend import istruc library list lpostfix lprefix lsuffix map
    module org osabi postfix prefix required safeseh sectalign section segment static struc suffix
    times uppercase use16 use32 use64 warning`,
  ],
  // An instruction follows a prefix.
  [
    Name.Function,
    `a16 a32 a64 asp bnd lock nobnd o16 o32 o64 osp rep repe repne repnz repz xacquire xrelease`,
    stay,
  ],
];

const operandWords: WordList[] = [
  [Keyword.Type, 'byte word dword qword tword oword yword zword tbyte xmmword ymmword zmmword ptr'],
  [Keyword, 'abs far near nosplit rel short strict to'],
  [Keyword.Declaration, storage],
  [Operator.Word, 'dup seg wrt'],
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      semicolonComment,
      rule(/%[a-z]\w*|#/i, Comment.Preproc, push('preprocessor')),
      rule(re`(?:${name}|${macroLocal}|%\d+)(?:%\d+)?:`, Name.Label),
      // The colon after a label is optional.
      rule(
        re`${name}(?=[ \t]+${/d[bwdqtoyz]|res[bwdqtoyz]|equ|times|incbin/i}${wordEnd})`,
        Name.Label,
      ),
      rule(/\[/, Punctuation),
      rule(name, anyCaseWords(statementWords, Name.Function), push('operands')),
      otherwise(push('operands')),
    ],
    operands: [
      endOfStatement,
      blanks,
      rule(/\\\n/, Text),
      semicolonComment,
      rule(quoted, Str),
      rule(/`/, Str, push('backquoted')),
      rule(/(?:0[xh]|\$(?=\d))[\da-f_]+(?:\.[\da-f_]*(?:p[-+]?\d+)?|p[-+]?\d+)/i, Num.Float),
      rule(/\d[\da-f_]*[hx]\b|(?:0[xh]|\$(?=\d))[\da-f_]+/i, Num.Hex),
      rule(/[0-7][0-7_]*[oq]\b|0[oq][0-7_]+/i, Num.Oct),
      rule(/[01][01_]*[by]\b|0[by][01_]+/i, Num.Bin),
      rule(/\d[\d_]*(?:\.[\d_]*(?:e[-+]?\d+)?|e[-+]?\d+)/i, Num.Float),
      rule(/(?:0[dtp])?\d[\d_]*(?:[dtp]\b)?/i, Num.Integer),
      rule(re`${register}${wordEnd}`, Name.Builtin),
      rule(/__\?\w+\?__/, Name.Constant),
      rule(name, anyCaseWords(operandWords, Variable)),
      rule(/\$\$?/, Keyword.Constant),
      rule(macroLocal, Variable),
      rule(/\{(?:z|sae|r[nduz]-sae|1to\d+)\}/, Keyword.Pseudo),
      rule(/[-+*/%&|^~<>=!]+/, Operator),
      rule(/[()[\]{},:#\\]/, Punctuation),
    ],
    backquoted: [
      rule(/`|$/, Str, pop),
      rule(/\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])/, Str.Escape),
      rule(/[^`\\\n]+|\\/, Str),
    ],
    preprocessor: [
      endOfStatement,
      semicolonComment,
      rule(re`[^;"'\`\\\n]+|${quoted}|\`(?:[^\`\\\n]|\\.)*\`?|\\\n?`, Comment.Preproc),
    ],
  },
});
