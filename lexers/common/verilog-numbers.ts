import { Num, re, rule, type Rules, type Token } from '../../src/engine/vocabulary.ts';

const digits = /\d[\d_]*/;

/** Verilog's numbers. `gap` is what may stand between the width, the base and the digits. */
export function verilogNumbers(gap: string): Rules {
  const based = (base: string, digit: string, token: Token) =>
    rule(re`(?:${digits}${gap})?'[sS]?[${base}]${gap}[${digit}xXzZ?_]+(?!\w)`, token);
  return [
    based('bB', '01', Num.Bin),
    based('oO', '0-7', Num.Oct),
    based('dD', '0-9', Num.Integer),
    based('hH', '0-9a-fA-F', Num.Hex),
    rule(re`${digits}?'[01xXzZ]\b`, Num.Bin),
    rule(
      re`${digits}(?:(?:\.${digits})?[eE][-+]?${digits}|\.${digits}(?:[munpf]?s\b)?)`,
      Num.Float,
    ),
    rule(re`${digits}(?:(?:[munpf]?s|step)\b)?`, Num.Integer),
  ];
}
