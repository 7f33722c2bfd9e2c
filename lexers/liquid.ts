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
  embed,
  goto,
  include,
  lexer,
  otherwise,
  perRun,
  pop,
  push,
  re,
  rule,
  words,
  type Context,
  type Emitter,
  type Meta,
  type Rule,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { wide } from './common/identifiers.ts';
import { parentOption, parentText, until } from './common/templates.ts';

export const meta: Meta = {
  title: 'Liquid',
  filenames: ['*.liquid'],
  mimetypes: ['text/html+liquid'],
  options: parentOption,
};

const name = re`[A-Za-z_${wide}](?:[\w${wide}]|-(?![%}]))*\??`;
const close = /-?%\}/;
const tag = (word: string) => re`\{%-?\s*${word}\b`;

/** The body of a block whose tags are not Liquid's. */
const bodyOf = (word: string, emitter: Emitter): Rules => [
  rule(re`(?=${tag(`end${word}`)})`, Text, pop),
  rule(until(tag(`end${word}`)), emitter),
];

// Strings have no escapes. One may span lines only if it closes within its tag.
const quoted = (quote: string, token: Token): Rule =>
  rule(re`${quote}(?:[^${quote}\n]*${quote}|[^${quote}{}]*${quote})?`, token);

const comments = perRun(() => ({ nest: true }));

/** Comments nest since Liquid 5.4. Where they do not balance, the first end tag counts, as before. */
function commentLength(context: Context): number {
  const { text, position } = context;
  const memory = comments(context);
  const tags = new RegExp(tag('(end)?comment'), 'g');
  tags.lastIndex = position;
  let firstEnd: number | undefined;
  let depth = 1;
  for (let found = tags.exec(text); found; found = tags.exec(text)) {
    depth += found[1] ? -1 : 1;
    if (!found[1]) continue;
    if (!depth || !memory.nest) return found.index - position;
    firstEnd ??= found.index;
  }
  memory.nest = false;
  return (firstEnd ?? text.length) - position;
}

export default lexer({
  options: { parent: 'plaintext' },
  states: {
    root: [
      rule(/\{\{-?/, Comment.Preproc, push('output')),
      rule(/\{%-?/, Comment.Preproc, push('tagName')),
      rule(until(/\{[{%]/), parentText),
    ],
    tagName: [
      rule(/\s+/, Text),
      rule(re`(?=#)${until(close)}`, Comment),
      rule(
        name,
        words(
          [
            [Name.Tag, 'liquid', goto('lines')],
            ...['raw', 'comment', 'doc', 'schema', 'javascript', 'stylesheet'].map(
              (word): WordList => [Name.Tag, word, goto(word, 'tag')],
            ),
          ],
          Name.Tag,
        ),
        goto('tag'),
      ),
      otherwise(goto('tag')),
    ],
    raw: bodyOf('raw', parentText),
    doc: bodyOf('doc', Comment.Doc),
    schema: bodyOf('schema', embed('json')),
    javascript: bodyOf('javascript', embed('javascript')),
    stylesheet: bodyOf('stylesheet', embed('css')),
    comment: [rule(/(?:)/, (_, context) => context.emit(Comment, commentLength(context)), pop)],
    // In `{% liquid %}` each line is a tag without delimiters.
    lines: [
      rule(close, Comment.Preproc, pop),
      rule(/\s+/, Text),
      rule(re`#.*?(?=${close}|$)`, Comment),
      rule(/(comment\b)([^]*?)(\bendcomment\b|(?=%\})|(?![^]))/, [Name.Tag, Comment, Name.Tag]),
      rule(name, Name.Tag, push('line')),
      otherwise(push('line')),
    ],
    line: [rule(re`$|(?=${close})`, Text, pop), rule(/[ \t]+/, Text), include('arguments')],
    tag: [rule(close, Comment.Preproc, pop), include('arguments')],
    arguments: [
      rule(re`(?<!\.)${name}(?![\w:.])`, words([[Name.Tag, 'in with for as by reversed']])),
      include('expression'),
    ],
    output: [rule(/-?\}\}/, Comment.Preproc, pop), include('expression')],
    expression: [
      rule(/\s+/, Text),
      quoted('"', Str.Double),
      quoted("'", Str.Single),
      rule(/-?\d+\.\d+/, Num.Float),
      rule(/-?\d+/, Num.Integer),
      rule(re`(?<=\.)${name}`, Variable),
      rule(re`${name}(?=:)`, Name.Attribute),
      rule(
        name,
        words(
          [
            [Keyword.Constant, 'true false nil null blank empty'],
            [Operator.Word, 'and or contains'],
            [Name.Builtin, 'forloop tablerowloop'],
          ],
          Variable,
        ),
      ),
      rule(/\|/, Punctuation, push('filter')),
      rule(/[=!<>]=?/, Operator),
      rule(/\{\{/, Comment.Preproc, push('output')),
      rule(/[^\w\s]/, Punctuation),
    ],
    filter: [rule(/\s+/, Text), rule(name, Name.Function, pop), otherwise(pop)],
  },
});
