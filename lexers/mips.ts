import { Comment, Keyword, Name, derive, re, rule, type Meta } from '../src/engine/vocabulary.ts';
import gas from './gas.ts';

export const meta: Meta = { title: 'MIPS assembly', aliases: ['mipsasm'], filenames: ['*.mips'] };

const register = /zero|at|v[01]|a[0-7]|t\d|s[0-8]|k[01]|[gsf]p|ra/;

export default derive(gas, {
  states: {
    lineComments: [rule(/#.*/, Comment)],
    machineOperands: [
      // Compilers start their own labels with a dollar too.
      rule(/\$L\w+/, Name.Label),
      rule(re`\$\w+|${register}(?![\w.])`, Keyword.Type),
      rule(/%\w+(?=\()/, Name.Function),
    ],
  },
});
