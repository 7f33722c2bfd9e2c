import {
  Comment,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type Token,
} from '../src/engine/vocabulary.ts';
import { blockComment } from './common/comments.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Prolog',
  aliases: ['swipl'],
  filenames: ['*.pro', '*.P', '*.prolog', '*.pl', '*.plt', '*.yap'],
  mimetypes: ['text/x-prolog'],
  interpreters: ['swipl', 'gprolog', 'yap'],
  signature: /^:- (?:module|use_module|initialization)\(/m,
};

const rest = re`[\w${wide}]*`;
// A numeric escape ends with its own backslash, which does not protect a quote after it.
const escape = /\\(?:x[\da-fA-F]+\\?|[0-7]+\\?|[^])/;
const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}${quote}|${escape}|[^${quote}\\\n]+`, token),
  rule(re`${quote}|\\?$`, token, pop),
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/%.*|(?<![^])#!.*/, Comment.Single),
      blockComment,
      rule(re`0'(?:''|${escape}|[\ud800-\udbff].|.)`, Str.Char),
      rule(/0x[\da-fA-F_]+/, Num.Hex),
      rule(/0o[0-7_]+/, Num.Oct),
      rule(/0b[01_]+/, Num.Bin),
      rule(/\d+(?:\.\d+(?:[eE][+-]?\d+|Inf|NaN)?|[eE][+-]?\d+)/, Num.Float),
      rule(/\d\d?'[\da-zA-Z]+|\d[\d_]*(?:r\d+)?/, Num),
      // ISO strings end with their line, but SWI-Prolog's may go on.
      rule(/"(?:[^"\\\n]|\\.)*\n(?:[^"\\]|\\[^])*"(?=[,.)\]]|$)/, Str.Double),
      rule(/"/, Str.Double, push('string')),
      rule(/'/, Str.Symbol, push('atom')),
      rule(/`/, Str.Backtick, push('codes')),
      rule(re`[A-Z_À-ÖØ-ÞΑ-ΩЀ-Я]${rest}`, Variable),
      rule(
        re`[a-z${wide}]${rest}`,
        words([[Operator, 'div divmod is mod rdiv rem xor']], Str.Symbol),
      ),
      rule(/(?::-|\?-|-->|\.)(?![-+*/\\^<>=~:?@#$&.])|[()[\]{},;|!.…]/, Punctuation),
      rule(/(?:[-+*\\^<>=~:?@#$&]|\/(?!\*))(?:[-+*\\^<>=~:?@#$&]|\.\.|\/(?!\*))*/, Operator),
    ],
    string: quoted('"', Str.Double),
    atom: quoted("'", Str.Symbol),
    codes: quoted('`', Str.Backtick),
  },
});
