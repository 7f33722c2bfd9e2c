import {
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, hashComment, slashComment } from './common/comments.ts';
import { lineString, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = { title: 'LogQL', filenames: ['*.logql'] };

const known: WordList[] = [
  [Keyword, 'by without on ignoring group_left group_right', push('grouping')],
  [Keyword, 'bool offset'],
  [Operator.Word, 'and or unless'],
];

const stages =
  'decolorize distinct drop json keep label_format line_format logfmt pattern regexp unpack unwrap';

const functions = `absent_over_time approx_topk avg avg_over_time bottomk bytes bytes_over_time
  bytes_rate count count_over_time duration duration_seconds first_over_time ip label_replace
  last_over_time max max_over_time min min_over_time quantile_over_time rate rate_counter sort
  sort_desc stddev stddev_over_time stdvar stdvar_over_time sum sum_over_time topk vector`;

export default lexer({
  states: {
    root: [
      rule(/\{/, Punctuation, push('labels')),
      rule(/(\|)([ \t]*)([a-z_]+)\b(?![ \t]*[=!<>])/, [
        Operator,
        Text,
        words([[Keyword, stages]], Name),
      ]),
      rule(/--[a-z][a-z-]*/, Name.Attribute),
      rule(
        re`${identifier}(?= *\(| +(?:by|without)\b)`,
        words([...known, [Name.Builtin, functions]], Name.Function),
      ),
      rule(identifier, words(known, Name)),
      include('values'),
    ],
    values: [
      whiteSpace,
      hashComment,
      slashComment,
      blockComment,
      rule(/"/, Str.Double, push('string')),
      rule(/`[^`]*`?/, Str.Backtick),
      rule(/\$(?:\w+|\{[\w:]+\})/, Variable),
      rule(/(?:\d+(?:\.\d+)?(?:[nuµm]s|[kmgtpe]?i?b|[smhdwy]))+\b/i, Num),
      rule(/\d*\.\d+(?:e[+-]?\d+)?|\d+e[+-]?\d+/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(/[-+*/%^=!<>~|]+/, Operator),
      strayMark,
    ],
    grouping: [whiteSpace, rule(/\(/, Punctuation, goto('labels')), otherwise(pop)],
    labels: [rule(/[)}]/, Punctuation, pop), rule(identifier, Name.Attribute), include('values')],
    string: lineString('"', Str.Double),
  },
});
