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
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blanks, endOfStatement, semicolonComment, sigilNumbers } from './common/assembly.ts';
import { cmos65c02, mos6502 } from './common/mos6502.ts';

export const meta: Meta = {
  title: 'NesAsm',
  aliases: ['nes'],
  filenames: ['*.nesasm'],
  signature: /^[ \t]+\.ines(?:prg|chr|map|mir)\b/m,
};

const directives: WordList[] = [
  [Keyword.Type, 'byte db ds dw str word'],
  [
    Keyword.Reserved,
    `bank bss call code data defchr else endif endm endp endprocgroup equ fail func if ifdef ifndef
    incbin incchr include inesbat ineschr ineschrnvram ineschrram inesmap inesmir inesprg
    inesprgnvram inesprgram inessubmap inestim list mac macro mlist nolist nomlist opt org page
    proc procgroup rs rsset zp`,
  ],
];
const instructions: WordList = [Keyword, `${mos6502} ${cmos65c02}`];

// `\@` in a macro stands for a number that differs with each call.
const name = /[A-Za-z_.@][\w.]*(?:\\@)?/;
const directiveNames = directives.map(([, list]) => list.replace(/\s+/g, '|')).join('|');

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      semicolonComment,
      rule(/^\*.*/, Comment.Single),
      rule(re`${name}:`, Name.Function),
      // Local labels start with a dot as well.
      rule(
        re`(\.)(${new RegExp(directiveNames, 'i')})\b`,
        [Punctuation, anyCaseWords(directives)],
        push('operands'),
      ),
      rule(name, anyCaseWords([instructions]), push('operands')),
      rule(re`(?<!^)${name}`, anyCaseWords(directives), push('operands')),
      rule(name, Name.Function),
      otherwise(push('operands')),
    ],
    operands: [
      endOfStatement,
      blanks,
      semicolonComment,
      rule(/"(?:[^"\\\n]|\\.)*"?/, Str),
      rule(/#?'[^\n]'/, Str.Char),
      sigilNumbers('#?', Num),
      rule(/\\(?:\??\d|[@#])/, Name.Builtin),
      rule(/(?:bank|high|low|page|sizeof)(?=\()|[axy](?![\w.])/i, Name.Builtin),
      rule(name, Name.Function),
      rule(/[-+*/%&|^~<>=!#:]/, Operator),
      rule(/[()[\]{},'$\\?`]/, Punctuation),
    ],
  },
});
