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
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blanks, endOfStatement } from './common/assembly.ts';
import { blockComment } from './common/comments.ts';

export const meta: Meta = {
  title: 'ArmAsm',
  aliases: ['arm', 'aarch64', 'arm-asm'],
  filenames: ['*.s'],
  signature: /^[ \t]+AREA[ \t]+\S+, ?(?:CODE|DATA)\b/m,
};

const directives: WordList[] = [
  [Keyword, 'get include incbin lnk bin', push('fileName')],
  [Keyword, 'subt ttl', push('title')],
  [
    Keyword,
    `alias align aof aout area arm assert attr cn code16 code32 common cp data dcb dcd dcdo dcdu
    dcfd dcfdu dcfe dcfh dcfhu dcfs dcfsu dci dco dcq dcqu dcw dcwu dn elif else end endfunc endif
    endp entry equ export exportas extern field fill fn frame function gbla gbll gbls global if
    import info keep lcla lcll lcls leadr ltorg macro map mend mexit nofp opt org preserve8 proc qn
    reloc require require8 rlist rn rout seta setl sets sn space strong thumb thumbx weak wend
    while`,
  ],
];

const operandWords: WordList[] = [
  [
    Name.Builtin,
    `asl asr lsl lsr msl ror rrx sxtb sxth sxtw sxtx uxtb uxth uxtw uxtx al cc cs eq ge gt hi hs le
    lo ls lt mi ne nv pl vc vs`,
  ],
];

const symbol = /[A-Za-z_]\w*/;
const barred = /\|[^|\s][^|\n]*\|/;
const substitution = /\$[A-Za-z_]\w*\.?/;
const register = /[rwxvqdsz]\d+|[wx]zr|sp|lr|pc|ip|fp/i;
const comment = [rule(/(?:;|\/\/).*/, Comment), blockComment];
const preprocessor =
  /(?:define|elif|else|endif|error|if|ifn?def|include|line|pragma|undef|warning)\b/;

// The first column belongs to labels, but listings and GNU sources put instructions there too.
const unindented = re`[a-z][a-z\d.]*[ \t]+[[{]?${register}(?:[-,.!}]|[ \t]*(?:[;@/]|$))|(?:b|bl|blx|b\.?(?:eq|ne|[gl][et])|svc|swi)[ \t]+[#.\w]+[ \t]*(?:[;@/]|$)|(?:ret|nop)[ \t]*$`;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      comment,
      rule(re`#${preprocessor}(?:[^\\\n]|\\[^])*`, Comment.Preproc),
      rule(/@.*|^#(?: .*|$)/, Comment),
      rule(/[\w.$]+:/, Name.Label),
      rule(/\.[A-Za-z\d]\w*/, Keyword, push('gnuOperands')),
      rule(re`^(?!${unindented})(?:\w+|${barred})`, Name.Label, push('label')),
      rule(re`^${substitution}`, Name.Namespace, push('label')),
      // Short forms of directives, such as `*` for EQU and `[` for IF.
      rule(/[!#%&*=[\]^|]/, Keyword, push('operands')),
      // An instruction or directive is all in one case, so anything else calls a macro.
      rule(
        /(?:[A-Z][A-Z\d]*|[a-z][a-z\d]*)(?:\.[A-Za-z\d]+)*\b/,
        anyCaseWords(directives, Name.Builtin),
        push('operands'),
      ),
      rule(symbol, Name.Function, push('operands')),
      otherwise(push('operands')),
    ],
    label: [rule(substitution, Name.Namespace), rule(/\w+/, Name.Label), otherwise(pop)],
    operands: [
      endOfStatement,
      blanks,
      rule(/\\\n/, Text),
      comment,
      // A relocation, as in Apple's `text@PAGEOFF`.
      rule(/(?<=\w)@(?:(?:GOT|TLVP)?PAGE(?:OFF)?|GOT(?:OFF)?|PLT)\b/i, Operator),
      // GNU's comment. Before an operator or the end of the line, `@` is the storage map's counter.
      rule(/(?<![-+*(:,=#])@[ \t]*(?:[^-+*/,;:)\s]|[-+*/]{2}).*/, Comment),
      rule(/"/, Str.Double, push('string')),
      rule(/'(?:[^\\\n]|\\.|\\)'/, Str.Char),
      rule(/(?:0x|&)[\da-f]+\b|0[fd]_[\da-f]+/i, Num.Hex),
      rule(/2_[01]+|0b[01]+/, Num.Bin),
      rule(/[3-9]_\d+/, Num.Other),
      rule(/%[FB]?[AT]?\d+\w*|\d+[fb]\b/i, Name.Label),
      rule(/\d*\.\d+(?:e[-+]?\d+)?|\d+e[-+]?\d+/i, Num.Float),
      rule(/\d+/, Num.Integer),
      // `{PC}` is the current address, except as the list of a POP or LDM.
      rule(/(?<!(?:POP|!,)[ \t]{0,8})\{PC\}/, Name.Constant),
      rule(re`(?!\{${register}\})\{[A-Z][A-Z_\d]*\}|@|\.(?!\w)`, Name.Constant),
      rule(/:\w+:/, Operator),
      rule(substitution, Name.Namespace),
      rule(re`\\(?:\w+|\(\)[\w.]*)(?:\.\w+)*|${barred}`, Variable),
      rule(/\.?[A-Za-z_]\w*(?:\.\w+)*/, anyCaseWords(operandWords, Variable)),
      rule(/[-+*/%&|^~<>=!?#,:()[\]{}$\\'.`]/, Operator),
    ],
    gnuOperands: [
      rule(/"(?:[^"\\\n]|\\.)*"?/, Str.Double),
      rule(/[@%](?:function|object|progbits|nobits|note)\b/, Keyword.Type),
      include('operands'),
    ],
    string: [
      rule(/""|\$\$|\\./, Str.Escape),
      rule(/"|$/, Str.Double, pop),
      rule(substitution, Name.Namespace),
      rule(/[^"$\\\n]+|./, Str.Double),
    ],
    fileName: [blanks, rule(/[^\s;]+/, Str.Other, pop), otherwise(pop)],
    title: [blanks, rule(/.*/, Str.Other, pop)],
  },
});
