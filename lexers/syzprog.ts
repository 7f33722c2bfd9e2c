import {
  Comment,
  Keyword,
  Name,
  Num,
  Str,
  Text,
  lexer,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { strayMark } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Syzprog',
  signature: /^(?:r\d+ = )?[\w$]+\(.*&\(0x7f[\da-f]{10}\)/m,
};

const reserved = `ANY ANYBLOB ANYPTR ANYPTR64 ANYRES8 ANYRES16 ANYRES32 ANYRES64 ANYRESDEC
  ANYRESHEX ANYRESOCT AUTO async fail_nth nil rerun`;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/#.*/, Comment),
      rule(/r\d+\b/, Keyword.Pseudo),
      rule(/(?<=\$)\w+/, Name.Magic),
      rule(/[A-Za-z_]\w*(?=[$(])/, Name.Function),
      rule(/[A-Za-z_]\w*/, words([[Keyword, reserved]], Name)),
      rule(/0x[\da-fA-F]+/, Num.Hex),
      rule(/\d+/, Num.Integer),
      // Double quotes hold hexadecimal or base64 data, and single quotes hold text.
      rule(/"[^"\n]*"?/, Str.Double),
      rule(/'(?:[^'\\\n]|\\.)*'?/, Str.Single),
      strayMark,
    ],
  },
});
