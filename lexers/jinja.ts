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
import { identifier } from './common/identifiers.ts';
import { between, parentOption, parentText, tagString, until } from './common/templates.ts';

export const meta: Meta = {
  title: 'Jinja',
  aliases: ['django', 'jinja2', 'j2', 'html+jinja', 'html+django', 'htmldjango', 'nunjucks', 'njk'],
  filenames: ['*.jinja', '*.jinja2', '*.j2', '*.njk'],
  mimetypes: [
    'application/x-django-templating',
    'application/x-jinja',
    'text/html+django',
    'text/html+jinja',
  ],
  options: parentOption,
};

export const expressionWords: WordList[] = [
  [Keyword.Pseudo, 'true false none True False None'],
  [Operator.Word, 'and in is not or'],
  [Keyword, 'if else'],
  [Name.Builtin, 'loop forloop super caller varargs kwargs'],
];

export const boundary = /[%}]\}|\{[{%]/;
const tag = (names: string) => re`\{%[-+~]?\s*(?:${names})\b`;
const close = /[-+~]?%\}/;

export default lexer({
  options: { parent: 'html' },
  states: {
    root: [
      rule(between(/\{#/, /#\}/), Comment),
      rule(/\{\{[-+~]?/, Comment.Preproc, push('output')),
      rule(/\{%[-+~]?/, Comment.Preproc, push('tagName')),
      rule(until(/\{[{%#]/), parentText),
    ],
    tagName: [
      rule(/\s+/, Text),
      rule(
        identifier,
        words(
          [
            [Keyword, 'raw verbatim', goto('raw', 'statement')],
            [Keyword, 'comment', goto('comment', 'statement')],
            [Keyword, 'filter', goto('statement', 'filter')],
          ],
          Keyword,
        ),
        goto('statement'),
      ),
      otherwise(goto('statement')),
    ],
    raw: [
      rule(re`(?=${tag('endraw|endverbatim')})`, Text, pop),
      rule(until(tag('endraw|endverbatim')), parentText),
    ],
    comment: [
      rule(re`(?=${tag('endcomment')})`, Text, pop),
      rule(until(tag('endcomment')), Comment),
    ],
    output: [rule(/[-+~]?\}\}/, Comment.Preproc, pop), include('expression')],
    statement: [rule(close, Comment.Preproc, pop), include('tagWords'), include('expression')],
    tagWords: [
      rule(
        re`(?<!\.)${identifier}(?![\w=.])`,
        words([
          [
            Keyword,
            `as by context ignore import missing only recursive required reversed scoped trimmed
            with without`,
          ],
        ]),
      ),
    ],
    // In `{{ {'a': {'b': 1}} }}` the first pair of braces closes two maps, not the tag.
    map: [rule(/\}/, Punctuation, pop), rule(re`(?=${close})`, Text, pop), include('expression')],
    expression: [
      rule(/\s+/, Text),
      include('strings'),
      rule(/0x[\da-f_]+/i, Num.Hex),
      rule(/0o[0-7_]+/i, Num.Oct),
      rule(/0b[01_]+/i, Num.Bin),
      rule(/\d[\d_]*(?:\.\d[\d_]*(?:e[+-]?\d+)?|e[+-]?\d+)/i, Num.Float),
      rule(/\d[\d_]*/, Num.Integer),
      rule(re`(?<=\.)${identifier}`, Variable),
      include('names'),
      rule(/\|/, Operator, push('filter')),
      rule(/\.\.\.?|[-+*/%~<>=!?&^]/, Operator),
      rule(/\./, Variable),
      rule(/\{/, Punctuation, push('map')),
      rule(/[^\w\s]/, Punctuation),
    ],
    strings: [
      rule(tagString('"', boundary), Str.Double),
      rule(tagString("'", boundary), Str.Single),
    ],
    names: [rule(identifier, words(expressionWords, Variable))],
    filter: [
      rule(/\s+/, Text),
      rule(re`${identifier}(?:\.${identifier})*`, Name.Function, pop),
      otherwise(pop),
    ],
  },
});
