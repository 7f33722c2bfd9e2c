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
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { slashComment } from './common/comments.ts';
import { anyOf, lineString, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Kusto',
  aliases: ['kql'],
  filenames: ['*.kql', '*.kusto', '*.csl'],
};

const tabularOperators = `as consume count distinct evaluate extend facet filter find fork
  getschema graph-mark-components graph-match graph-shortest-paths graph-to-table invoke join
  limit lookup make-graph make-series mv-apply mv-expand mvexpand order parse parse-kv parse-where
  partition project project-away project-keep project-rename project-reorder range reduce render
  sample sample-distinct scan search serialize sort summarize take top top-hitters top-nested
  union where`;

const known: WordList[] = [
  [Keyword.Declaration, 'alias declare let restrict set'],
  [Keyword, tabularOperators],
  [
    Keyword,
    `access and asc between by contains contains_cs containscs datatable desc endswith endswith_cs
    externaldata first from has has_all has_any has_cs hasprefix hasprefix_cs hassuffix
    hassuffix_cs in kind last like matches notcontains notcontainscs notlike nulls of on or
    pattern print query_parameters regex startswith startswith_cs step to typeof with withsource`,
  ],
  [
    Keyword.Constant,
    `true false null anti fullouter inner innerunique leftanti leftantisemi leftouter leftsemi
    rightanti rightantisemi rightouter rightsemi`,
  ],
  [Keyword.Type, 'bool boolean datetime decimal double dynamic guid int long real string timespan'],
];

const joinedOperator = anyOf(tabularOperators.match(/\S+-\S+/g)!.join(' '));
const unit =
  /d(?:ays?)?|h(?:rs?|ours?)?|m(?:s|in|inutes?)?|s(?:ec)?|(?:milli|micro)?seconds?|ticks?/;

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      rule(/```[^]*?(?:```|(?![^]))|~~~[^]*?(?:~~~|(?![^]))/, Str),
      rule(/[hH]?@(?:"(?:[^"\n]|"")*"?|'(?:[^'\n]|'')*'?)/, Str),
      rule(/[hH]?"/, Str, push('double')),
      rule(/[hH]?'/, Str, push('single')),
      rule(/(datetime)(\()(\d[-\d:./TZ+ ]*)/, [Keyword.Type, Punctuation, Literal.Date]),
      rule(re`\d+(?:\.\d+)?${unit}\b`, Num),
      numbers({ leadingPoint: true, afterPoint: /(?!\.)/, binary: false, octal: false }),
      // A management command, such as `.create-or-alter function`.
      rule(
        /^\.[a-z]+(?:-[a-z]+)*(?: (?:cluster|column|database|function|materialized-view|table)s?\b)?/,
        Keyword,
      ),
      rule(/\$\w+/, Variable),
      rule(
        re`${joinedOperator}\b|!?in~|!(?:between|in|(?:contains|endswith|has|startswith)\w*)\b`,
        Keyword,
      ),
      rule(re`(?<=\.)${identifier}`, Name),
      rule(/(?:count|range)(?=\()/, Name.Function),
      rule(re`${identifier}(?=\()`, words(known, Name.Function)),
      rule(identifier, words(known, Name)),
      rule(/[-+*/%=!<>~|]|\.\./, Operator),
      strayMark,
    ],
    double: lineString('"'),
    single: lineString("'"),
  },
});
