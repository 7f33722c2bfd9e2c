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
  goto,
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
import { blanks, endOfStatement, semicolonComment, sigilNumbers } from './common/assembly.ts';
import { blockComment } from './common/comments.ts';

export const meta: Meta = {
  title: 'M68k',
  aliases: ['68k', 'asm68k'],
};

const conditional = (stems: string[], conditions: string) =>
  stems.map((stem) => conditions.replace(/\w+/g, `${stem}$&`)).join(' ');

const instructions = `abcd add adda addi addq addx and andi asl asr bchg bclr bfchg bfclr bfexts bfextu
  bfffo bfins bfset bftst bkpt bra bset bsr btst callm cas cas2 chk chk2 cinva cinvl cinvp clr cmp
  cmp2 cmpa cmpi cmpm cpusha cpushl cpushp dbf dbra dbt divs divsl divu divul eor eori exg ext extb
  jbsr jmp jra jsr lea link lpstop lsl lsr move move16 movea movec movem movep moveq moves muls mulu
  nbcd neg negx not or ori pack pea pflush pflusha pflushan pflushn ploadr ploadw pmove pmovefd
  ptestr ptestw rol ror roxl roxr rtd rtm sbcd sf st stop sub suba subi subq subx swap tas trap
  trapf trapt tst unlk unpk
  ${conditional(['b', 'db', 'j', 's', 'trap'], 'cc cs eq ge gt hi hs le lo ls lt mi ne pl vc vs')}`;

const floatInstructions = `fabs facos fadd fasin fatan fatanh fcmp fcos fcosh fdiv fetox fetoxm1 fgetexp
  fgetman fint fintrz flog10 flog2 flogn flognp1 fmod fmove fmovecr fmovem fmul fneg frem frestore
  fsave fscale fsgldiv fsglmul fsin fsincos fsinh fsqrt fsub ftan ftanh ftentox ftst ftwotox
  ${conditional(['fs', 'fd'], 'abs add div move mul neg sqrt sub')}
  ${conditional(
    ['fb', 'fdb', 'fs', 'ftrap'],
    `eq f ge gl gle gt le lt ne nge ngl ngle ngt nle nlt oge ogl ogt ole olt or seq sf sne st t ueq
    uge ugt ule ult un`,
  )}`;

const operations: WordList[] = [
  [Keyword, `${instructions} ${floatInstructions}`, push('instruction', 'size')],
  [Keyword, 'fnop illegal nop reset rte rtr rts trapv', push('remark')],
  [Keyword.Type, 'blk dc dcb dr ds dx fo rs so'],
  [
    Keyword.Reserved,
    `align assert bss bss_c bss_f clrfo clrso cnop code code_c code_f comment data data_c data_f
    dephase echo einline else elseif end endc endif endm endr equ equr erem even fail fequ fpu idnt
    if ifb ifc ifd ifeq ifge ifgt ifle iflt ifnb ifnc ifnd ifne incbin incdir include inline list
    llen machine macro mexit nolist nopage odd offset opt org output page phase plen printt printv
    public reg rem rept rorg rsreset rsset section set setfo setso spc text ttl xdef xref`,
  ],
];

const register =
  /%?(?:[ad][0-7]|fp[0-7]?|[uism]?sp|z?pc|sr|ccr|vbr|[sd]fc|ca[ca]r|fp(?:cr|sr|iar))\b/i;
const name = /[.@]?[A-Za-z_]\w*(?:\\@|\$)?|\.\d+|\d+\$/;
const size = rule(/\.[bwlsdxpq]\b/i, Name.Decorator);

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/[;*|].*/, Comment.Single),
      blockComment,
      rule(re`(?:${name}|\d+)::?`, Name.Label),
      // Listings put operations in the first column, where only labels belong.
      rule(
        re`^[A-Za-z]\w*(?=\.[bwlsBWLS]\b|[ \t]+(?:[#$(]|-\(|${register}))`,
        anyCaseWords(operations),
        push('operands', 'size'),
      ),
      rule(/^(?:rt[ser]|nop|RT[SER]|NOP)\b/, Keyword),
      rule(re`^${name}`, Name.Label),
      rule(re`${name}(?=[ \t]*=|[ \t]+${/equ|set|macro/i}\b)`, Name.Label),
      rule(/\.[a-z]\w*/i, Keyword.Reserved, push('operands')),
      rule(name, anyCaseWords(operations, Name.Function), push('operands', 'size')),
      otherwise(push('operands')),
    ],
    size: [size, rule(/[ \t]*/, Text, pop)],
    // Motorola's syntax needs no sign before a comment: white space ends the operands.
    instruction: [
      rule(
        /(?<=[\w)'"])[ \t]+(?=[A-Za-z])|(?<=\)\+)[ \t]+(?=[A-Za-z])|(?:\t| [ \t])[ \t]*(?=[*|] )/,
        Text,
        goto('remark'),
      ),
      include('operands'),
    ],
    remark: [blanks, rule(/.*/, Comment.Single, pop)],
    operands: [
      endOfStatement,
      blanks,
      semicolonComment,
      blockComment,
      rule(/"[^"\n]*"?|'[^'\n]*'?/, Str),
      rule(register, Name.Builtin),
      size,
      rule(/#/, Name.Decorator),
      rule(/\d+\.\d+(?:e[-+]?\d+)?/i, Num.Float),
      rule(re`${name}|\\(?:\w+|[@#])`, Variable),
      sigilNumbers('', Num.Integer),
      rule(/[-+*/%&|^~<>=!]/, Operator),
      rule(/[()[\]{},:.?@$\\`]/, Punctuation),
    ],
  },
});
