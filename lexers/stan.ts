import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  Variable,
  lexer,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, hashComment, slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Stan',
  aliases: ['stanfuncs'],
  filenames: ['*.stan', '*.stanfunctions'],
};

const reserved: WordList[] = [
  [Keyword, 'break continue data else fatal_error for if in print profile reject return while'],
  [Keyword.Reserved, 'target'],
  [
    Keyword.Type,
    `array cholesky_factor_corr cholesky_factor_cov column_stochastic_matrix complex complex_matrix
    complex_row_vector complex_vector corr_matrix cov_matrix int matrix ordered positive_ordered real
    row_stochastic_matrix row_vector simplex sum_to_zero_matrix sum_to_zero_vector tuple unit_vector
    vector void`,
  ],
];

const digits = /\d+(?:_\d+)*/;
const exponent = /[eE][+-]?\d+/;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/(#include)([ \t]+)("[^"\n]*"|\S+)/, [Comment.Preproc, Text, Comment.PreprocFile]),
      slashComment,
      hashComment,
      blockComment,
      rule(/"[^"\n]*"?/, Str),
      rule(
        /(?:functions|(?:transformed\s+)?(?:data|parameters)|model|generated\s+quantities)(?=\s*\{)/,
        Name.Namespace,
      ),
      rule(/(?<=[<,]\s*)(?:lower|upper|offset|multiplier)(?=\s*=(?!=))/, Name.Attribute),
      rule(/jacobian(?=\s*\+=)|T(?=\s*\[)(?<=\)\s*T)/, Keyword.Reserved),
      rule(
        re`(?:${digits}\.${digits}?|\.${digits})${exponent}?i?|${digits}(?:${exponent}i?|i)`,
        Num.Float,
      ),
      rule(digits, Num.Integer),
      rule(
        /(?<=^[ \t]*(?:void|int|real|complex|\w*vector|\w*matrix) )[A-Za-z]\w*(?= ?\()/,
        Name.Function,
      ),
      // Nearly every call is to the library, which has a thousand names.
      rule(/[A-Za-z]\w*(?= ?\()/, words(reserved, Name.Builtin)),
      rule(/\w+/, words(reserved, Variable)),
      rule(/[-+*/\\%^<>=!&|~?:'.]/, Operator),
      strayMark,
    ],
  },
});
