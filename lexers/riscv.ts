import {
  Keyword,
  Name,
  derive,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { hashComment } from './common/comments.ts';
import gas from './gas.ts';

export const meta: Meta = { title: 'RISC-V assembly', aliases: ['riscvasm', 'risc-v'] };

const register =
  /[xfv](?:[12]?\d|3[01])|zero|ra|[sgtf]p|t[0-6]|f?a[0-7]|f?s(?:1[01]|\d)|ft(?:1[01]|\d)|v0\.t/;

const operandWords: WordList[] = [
  [
    Name.Builtin,
    `cycle cycleh fcsr fflags frm instret instreth marchid mcause mcounteren mcountinhibit mcycle
    medeleg menvcfg mepc mhartid mideleg mie mimpid minstret mip misa mscratch mstatus mstatush
    mtval mtvec mvendorid pc pmpaddr0 pmpcfg0 satp scause scounteren sepc sie sip sscratch sstatus
    stimecmp stval stvec time timeh vcsr vl vlenb vstart vtype vxrm vxsat`,
  ],
  // Rounding modes, and the settings of the vector unit.
  [Keyword.Constant, 'dyn rdn rmm rne rtz rup e8 e16 e32 e64 m1 m2 m4 m8 mf2 mf4 mf8 ma mu ta tu'],
];

export default derive(gas, {
  states: {
    lineComments: [hashComment],
    machineOperands: [
      rule(re`${register}(?![\w.])`, Name.Builtin),
      rule(/%\w+(?=\()/, Name.Function),
      rule(/[a-z]\w*(?![\w.$])/, words(operandWords, Name)),
    ],
  },
});
