import {
  Comment,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  embed,
  goto,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { withDeeperLines } from './common/deeper-lines.ts';
import { wide } from './common/identifiers.ts';
import {
  braces,
  emitFilter,
  emitText,
  quotedValue,
  ruby,
  squareBrackets,
} from './common/ruby-markup.ts';

export const meta: Meta = {
  title: 'Haml',
  filenames: ['*.haml'],
  mimetypes: ['text/x-haml'],
  options: { 'filters[filter_name]': 'The language of the text under `:filter_name`.' },
};

const name = re`[\w${wide}:-]+`;
const html = embed('html');
const restOfHtml = embed('html', { resume: true });

// Code runs on after a comma, and through lines that end in a bar.
const code = /(?:.*[ \t]\|[ \t]*\n(?=.*[ \t]\|[ \t]*$)|.*,[ \t]*\n)*.*/;

export default lexer({
  embeds: ['html', 'ruby'],
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/!!!.*/, Name.Namespace),
      rule(/-#.*/, withDeeperLines(Comment)),
      rule(/\/!?\[.*/, Comment.Special),
      rule(/\/.*/, withDeeperLines(Comment)),
      rule(/:([\w-]+)[ \t]*$/, ([, filter], context) =>
        emitFilter(context, context.options[`filters[${filter}]`] ?? filter),
      ),
      rule(re`%${name}`, Name.Tag, push('element')),
      rule(re`(?=[.#][\w${wide}-])`, Text, push('element')),
      rule(/-/, Punctuation, push('code')),
      rule(/\\/, Punctuation, push('text')),
      otherwise(push('content')),
    ],
    element: [
      rule(re`\.${name}`, Name.Class),
      rule(re`#${name}`, Name.Function),
      rule(re`${braces}|${squareBrackets}`, ruby),
      rule(/\(/, Punctuation, push('attributes')),
      rule(/[<>]+|\//, Punctuation),
      otherwise(goto('content')),
    ],
    attributes: [
      rule(/\s+/, Text),
      rule(/(?<==\s*)[@$]*\w[\w.]*/, ruby),
      rule(/[\w:@.-]+/, Name.Attribute),
      rule(/=/, Operator),
      rule(/"/, Str, push('doubleQuoted')),
      rule(/'/, Str, push('singleQuoted')),
      rule(/\)?/, Punctuation, pop),
    ],
    doubleQuoted: quotedValue('"'),
    singleQuoted: quotedValue("'"),
    content: [
      rule(/[&!]?==|[&!](?= )/, Punctuation, goto('text')),
      rule(/[&!]?[=~]/, Punctuation, goto('code')),
      otherwise(goto('text')),
    ],
    code: [rule(code, ruby, pop)],
    text: [rule(/.*/, ([line], context) => emitText(context, line.length, html, restOfHtml), pop)],
  },
});
