import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  anyCaseWords,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { stringBody } from './common/escaped-strings.ts';

export const meta: Meta = {
  title: 'Prometheus',
  aliases: ['promql'],
  filenames: ['*.prometheus', '*.promql'],
  mimetypes: ['text/x-prometheus', 'application/x-prometheus'],
};

const keywords: WordList[] = [
  [Keyword, 'by without on ignoring group_left group_right', push('grouping')],
  [Keyword, 'bool offset anchored smoothed'],
  [Operator.Word, 'and or unless atan2'],
  [Num.Float, 'inf nan'],
  [
    Name.Function,
    `avg bottomk count count_values group limit_ratio limitk max min quantile stddev stdvar sum topk`,
  ],
];

const name = /[A-Za-z_][\w:]*|:[A-Za-z_][\w:]*/;
const space = rule(/\s+/, Text);

export default lexer({
  states: {
    root: [
      rule(re`${name}(?=\()`, anyCaseWords(keywords, Name.Builtin)),
      rule(name, anyCaseWords(keywords, Name)),
      rule(/\{/, Punctuation, push('labels')),
      include('common'),
    ],
    common: [
      space,
      rule(/#.*/, Comment),
      rule(/"/, Str.Double, push('double')),
      rule(/'/, Str.Single, push('single')),
      rule(/`[^`]*`?/, Str.Backtick),
      rule(/\$(?:\w+|\{[\w:]+\})/, Variable),
      rule(/0x[\da-f_]+/i, Num.Hex),
      rule(/(?:\d+(?:ms|[smhdwy]))+/, Num.Integer),
      rule(/(?:\d[\d_]*\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+/i, Num.Float),
      rule(/\d[\d_]*/, Num.Integer),
      rule(/[-+*/%^=!<>~@]+/, Operator),
      rule(/[()[\]},:.]/, Punctuation),
      rule(/[^]/, Text),
    ],
    grouping: [space, rule(/\(/, Punctuation, goto('labels')), otherwise(pop)],
    labels: [
      rule(/[)}]/, Punctuation, pop),
      rule(/[A-Za-z_]\w*/, Name.Attribute),
      include('common'),
    ],
    double: stringBody(/"|$/, Str.Double),
    single: stringBody(/'|$/, Str.Single),
  },
});
