import {
  Keyword,
  Name,
  Num,
  Variable,
  anyCaseWords,
  derive,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { semicolonComment } from './common/assembly.ts';
import { identifier } from './common/identifiers.ts';
import gas from './gas.ts';

export const meta: Meta = { title: 'AVR assembly', aliases: ['asmatmel'] };

const instructions = `adc add adiw and andi asr bclr bld brbc brbs brcc brcs break breq brge brhc
  brhs brid brie brlo brlt brmi brne brpl brsh brtc brts brvc brvs bset bst call cbi cbr clc clh
  cli cln clr cls clt clv clz com cp cpc cpi cpse dec des eicall eijmp elpm eor fmul fmuls fmulsu
  icall ijmp in inc jmp lac las lat ld ldd ldi lds lpm lsl lsr mov movw mul muls mulsu neg nop or
  ori out pop push rcall ret reti rjmp rol ror sbc sbci sbi sbic sbis sbiw sbr sbrc sbrs sec seh
  sei sen ser ses set sev sez sleep spm st std sts sub subi swap tst wdr xch`;

const register = /r(?:[12]?\d|3[01])|[xyz][lh]?|pc|sp[lh]|sreg/i;
const portRegister = /(?:PORT|DDR|PIN)[A-L]|RAMEND|FLASHEND/;

export default derive(gas, {
  states: {
    lineComments: [semicolonComment],
    instructions: [
      rule(identifier, anyCaseWords([[Keyword, instructions]], Name.Function), push('operands')),
    ],
    machineOperands: [
      rule(re`${register}\b`, Name.Builtin),
      rule(re`${portRegister}\b`, Name.Constant),
      rule(/\$[\da-f]+/i, Num.Hex),
      // An argument of a macro.
      rule(/@\d/, Variable),
      rule(re`${identifier}(?=\()`, Name.Function),
    ],
  },
});
