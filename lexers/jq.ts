import {
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Variable,
  lexer,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { hashComment } from './common/comments.ts';
import { declaredName, longString, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import { parenthesizedCode } from './common/parenthesized-code.ts';

export const meta: Meta = { title: 'jq', filenames: ['*.jq'], interpreters: ['jq'] };

const known: WordList[] = [
  [Keyword, 'def', push('functionName')],
  [Keyword, 'as break catch elif else end foreach if label reduce then try'],
  [Keyword.Namespace, 'import include module'],
  [Keyword.Constant, 'true false null'],
  [Operator.Word, 'and or not'],
  [
    Name.Builtin,
    `IN INDEX JOIN abs acos acosh add all any arrays ascii_downcase ascii_upcase asin asinh atan
    atan2 atanh booleans bsearch builtins capture cbrt ceil combinations contains copysign cos
    cosh debug del delpaths drem empty endswith env erf erfc error exp exp10 exp2 explode expm1
    fabs fdim finites first flatten floor fma fmax fmin fmod format frexp from_entries fromdate
    fromdateiso8601 fromjson fromstream gamma get_jq_origin get_prog_origin get_search_list
    getpath gmtime group_by gsub halt halt_error has have_decnum have_literal_numbers hypot
    implode in index indices infinite input input_filename input_line_number inputs inside isempty
    isfinite isinfinite isnan isnormal iterables j0 j1 jn join keys keys_unsorted last ldexp
    leaf_paths length lgamma lgamma_r limit localtime log log10 log1p log2 logb ltrim ltrimstr map
    map_values match max max_by min min_by mktime modf modulemeta nan nearbyint nextafter
    nexttoward normals now nth nulls numbers objects path paths pick pow pow10 range recurse
    recurse_down remainder repeat reverse rindex rint round rtrim rtrimstr scalars
    scalars_or_empty scalb scalbln scan select setpath significand sin sinh skip sort sort_by
    split splits sqrt startswith stderr strflocaltime strftime strings strptime sub tan tanh test
    tgamma to_entries toboolean todate todateiso8601 tojson tonumber tostream tostring transpose
    trim trimstr trunc truncate_stream type unique unique_by until utf8bytelength values walk
    while with_entries y0 y1 yn`,
  ],
];

const name = re`${identifier}(?:::${identifier})*`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      hashComment,
      rule(/"/, Str.Double, push('string')),
      rule(/(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(re`\$${name}`, Variable),
      rule(/@\w+/, Str.Affix),
      rule(re`\.${identifier}|${identifier}(?=:(?!:))`, Name.Property),
      rule(re`${name}(?=\()`, words(known, Name.Function)),
      rule(name, words(known, Name)),
      rule(/[-+*/%|=!<>?]+|\.\.?/, Operator),
      strayMark,
    ],
    functionName: declaredName(Name.Function),
    string: [rule(/\\\(/, Str.Interpol, push('interpolation')), longString('"', Str.Double)],
    ...parenthesizedCode(),
  },
});
