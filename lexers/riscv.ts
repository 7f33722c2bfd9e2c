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

const numberedControl = /(?:pmp(?:addr|cfg)|m?hpmcounter|mhpmevent|dscratch|tdata)\d+h?/;

const operandWords: WordList[] = [
  [
    Name.Builtin,
    `cycle cycleh dcsr dpc fcsr fflags frm hcounteren hedeleg henvcfg hgatp hgeie hgeip hideleg hie hip
    hstatus htimedelta htinst htval hvip instret instreth marchid mcause mconfigptr mcounteren
    mcountinhibit mcycle mcycleh medeleg menvcfg menvcfgh mepc mhartid mideleg mie mimpid minstret
    minstreth mip misa mscratch mseccfg mstatus mstatush mtinst mtval mtval2 mtvec mvendorid pc satp
    scause scounteren seed senvcfg sepc sie sip sscratch sstatus stimecmp stval stvec time timeh
    tselect vcsr vl vlenb vsatp vscause vsepc vsie vsip vsscratch vsstatus vstart vstval vstvec vtype
    vxrm vxsat`,
  ],
  // Rounding modes, and the settings of the vector unit.
  [Keyword.Constant, 'dyn rdn rmm rne rtz rup e8 e16 e32 e64 m1 m2 m4 m8 mf2 mf4 mf8 ma mu ta tu'],
];

export default derive(gas, {
  states: {
    lineComments: [hashComment],
    machineOperands: [
      rule(re`(?:${register}|${numberedControl})(?![\w.])`, Name.Builtin),
      rule(/%\w+(?=\()/, Name.Function),
      rule(/[a-z]\w*(?![\w.$])/, words(operandWords, Name)),
    ],
  },
});
