import {
  Comment,
  Generic,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  include,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';

export const meta: Meta = {
  title: 'GHC Cmm (C--)',
  aliases: ['cmm'],
  filenames: ['*.cmm', '*.dump-cmm', '*.dump-cmm-*'],
  signature: /^=+ Output Cmm =+$/m,
};

const keywords: WordList[] = [
  [
    Keyword,
    `align call case ccall default else export foreign goto if import jump never prim push reserve
    return returns section switch unwind`,
  ],
  [Keyword.Constant, 'const'],
  [Keyword.Type, 'CInt CLong CBool CLOSURE C_ D_ F_ I_ L_ P_ W_ gcptr'],
  [
    Variable.Global,
    'BaseReg CCCS CurrentNursery CurrentTSO Hp HpAlloc HpLim MachSp Sp SpLim UnwindReturnReg',
  ],
];

// Labels carry Haskell's names, with their primes, hashes and dollars.
const name = /(?:[A-Za-z_$\u00c0-\u167f]|\[\](?=\w))(?:[\w$#'\u00c0-\u167f]|\[\](?=\w))*/;

export default lexer({
  states: {
    root: [
      rule(/^={3,} .*/, Generic.Heading),
      rule(/^\d{4}-\d\d-\d\d .*/, Comment.Single),
      rule(/\s+|\\/, Text),
      slashComment,
      blockComment,
      rule(/# *(?:include|define|undef|ifn?def|if|elif|else|endif|error)\b/, Comment.Preproc),
      rule(/\(likely: \w+\)/, Comment),
      rule(/(")("\w+")(?= \.)/, [Str.Double, Name.Builtin], push('sectionName')),
      rule(/(")((?:[^"\\\n]|\\.)*)("|\\?$)/, [Str.Delimiter, Str, Str.Delimiter]),
      rule(/'(?:[^'\\\n]|\\.)'/, Str.Char),
      rule(/0x[\da-f]+/i, Num.Hex),
      rule(/\d+\.\d+(?:e[+-]?\d+)?/i, Num.Float),
      rule(/(?:(?<![\w)\]])-)?\d+/, Num.Integer),
      rule(/(?:[IPFW]|bits|float)(?:8|16|32|64|128|256|512)\b(?:\[\])?/, Keyword.Type),
      rule(/(?:[RFDL]|[XYZ]MM)\d\d?\b/, Variable.Global),
      rule(/%[A-Za-z_]\w*|INFO_TABLE\w*/, Name.Builtin),
      rule(/(?<=\{)offset\b/, Keyword),
      rule(/(?:info_tbls?|stack_info)(?=:)/, Name.Entity),
      rule(
        /(?:args?|res|upd|label|rep|srt|arg_space|updfr_space|arity|fun_type|(?:arg|result) hints)(?=:(?!:))/,
        Name.Property,
      ),
      rule(/(?:HeapRep|StackRep|Just|Nothing|Thunk|Fun|Con|ArgSpec|static|(?:non)?ptrs)\b/, Name),
      rule(/[A-Z][\w']*(?=\.)/, Name.Namespace),
      rule(re`${name}(?= ?\(|\x60(?= ))`, words(keywords, Name.Function)),
      rule(name, words(keywords, Name.Label)),
      rule(/::|[-+*/%&|^~<>=!?@#]/, Operator),
      rule(/[()[\]{},;:.`'…]/, Punctuation),
    ],
    sectionName: [rule(/"|$/, Str.Double, pop), rule(/ +/, Text), include('root')],
  },
});
