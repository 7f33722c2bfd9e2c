import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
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
import { blockComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { wideLetters, wideSigns } from './common/letters-and-signs.ts';

export const meta: Meta = {
  title: 'MiniZinc',
  aliases: ['mzn'],
  filenames: ['*.mzn', '*.fzn', '*.dzn'],
  mimetypes: ['text/minizinc'],
};

const known: WordList[] = [
  [
    Keyword,
    `annotation case constraint else elseif endif exists forall function if include let maximize
    minimize of op opt output par predicate satisfy solve test then type var where`,
  ],
  [Keyword.Type, 'ann any array bool enum float int list record set string tuple'],
  [Keyword.Constant, 'true false infinity'],
  [Operator, 'default diff div in intersect mod not subset superset symdiff union xor'],
  [
    Name.Builtin,
    `abort abs acos acosh arg_max arg_min array1d array2d array3d array4d array5d array6d arrayXd
    array_intersect array_union asin asinh assert atan atanh bool2float bool2int bool_search card
    ceil clause concat cos cosh count deopt dom dom_array dom_size enum_next enum_prev exp fix
    float_search floor format iffall index_set index_set_1of2 index_set_1of3 index_set_2of2
    index_set_2of3 index_set_3of3 int2float int_search is_fixed join lb lb_array length ln log log10
    log2 max min occurs absent pow product reverse round seq_search set2array set_search show
    show2d show_float show_int sin sinh sort sort_by sqrt string_length sum tan tanh to_enum trace
    ub ub_array xorall`,
  ],
];

const name = re`[A-Za-z_${wideLetters}][\w${wideLetters}]*`;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/%.*/, Comment.Single),
      blockComment,
      rule(/"/, Str, push('string')),
      rule(/0x[\da-f]+(?:(?:\.[\da-f]*)?p[+-]?\d+)?/i, Num.Hex),
      rule(/0o[0-7]+/, Num.Oct),
      rule(/\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/, Num),
      rule(name, words(known, Name)),
      rule(/'[^'\n]*'/, Name),
      rule(re`\$\$?${name}`, Keyword.Type),
      rule(re`\x60${name}\x60|\.\.|[-+*/\\<>=!^~${wideSigns}]`, Operator),
      strayMark,
    ],
    string: [
      rule(/"|$/, Str, pop),
      rule(/\\\(/, Str.Interpol, push('interpolation')),
      rule(/\\(?:x[\da-fA-F]{1,2}|[0-7]{1,3}|.)/, Str.Escape),
      rule(/[^"\\\n]+|\\/, Str),
    ],
    interpolation: [rule(/\)/, Str.Interpol, pop), include('nesting')],
    parentheses: [rule(/\)/, Punctuation, pop), include('nesting')],
    nesting: [rule(/\(/, Punctuation, push('parentheses')), include('root')],
  },
});
