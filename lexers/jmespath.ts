import {
  Keyword,
  Literal,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Variable,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = { title: 'JMESPath', aliases: ['jp'], filenames: ['*.jp', '*.jmespath'] };

const functions = `abs avg ceil contains ends_with find_first find_last floor from_items group_by
  items join keys length lower map max max_by merge min min_by not_null pad_left pad_right replace
  reverse sort sort_by split starts_with sum to_array to_number to_string trim trim_left
  trim_right type upper values zip`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      rule(/'(?:[^'\\]|\\[^])*'?/, Str),
      // Double quotes make an identifier, not a string.
      rule(/"(?:[^"\\\n]|\\.)*"?/, Variable),
      rule(/`/, Literal, push('literal')),
      rule(/-?\d+/, Num.Integer),
      rule(/@|\$\w*/, Variable.Global),
      rule(/let(?= +\$)|(?<= )in(?= )/, Keyword),
      rule(re`${identifier}(?=\()`, words([[Name.Builtin, functions]], Name.Function)),
      rule(identifier, Variable),
      rule(/\|\||[-+*/%&!=<>]+/, Operator),
      strayMark,
    ],
    // JSON, in which a backtick is escaped. Early versions allowed a bare string.
    literal: [
      rule(/`/, Literal, pop),
      whiteSpace,
      rule(/"(?:[^"`\\\n]|\\.)*"?/, Str),
      rule(/-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/i, Num),
      rule(/[[\]{},:]/, Punctuation),
      rule(/(?:[^\s`\\"[\]{},:]|\\.?)+/, words([[Keyword.Constant, 'true false null']], Str)),
    ],
  },
});
