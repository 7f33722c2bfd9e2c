import {
  Comment,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  embed,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Context,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { deeperLines, withDeeperLines } from './common/deeper-lines.ts';
import { wide } from './common/identifiers.ts';
import {
  braces,
  emitFilter,
  emitText,
  parentheses,
  quotedValue,
  ruby,
  rubyString,
  squareBrackets,
} from './common/ruby-markup.ts';

export const meta: Meta = {
  title: 'Slim',
  filenames: ['*.slim'],
  mimetypes: ['text/x-slim'],
};

const word = re`[\w${wide}-]+`;
const attribute = re`[\w${wide}:@.-]+`;
const engines = /coffee|css|erb|javascript|less|markdown|rdoc|ruby|sass|scss|textile/;
/** Ruby that ends at the first space outside brackets and strings. */
const value = re`(?:[^\s()[\]{}"']|${rubyString}|${braces}|${parentheses}|${squareBrackets})+`;

const html = embed('html');
const restOfHtml = embed('html', { resume: true });

function textBlock([line]: readonly string[], context: Context): void {
  const length = line.length + deeperLines(context, context.position + line.length);
  emitText(context, length, html, restOfHtml);
}

export default lexer({
  embeds: ['html', 'ruby'],
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/\/\[.*/, Comment.Special),
      rule(/\/.*/, withDeeperLines(Comment)),
      rule(/(doctype)( .*)/, [Name.Namespace, Text]),
      rule(re`(${engines}):[ \t]*$`, ([, engine], context) => emitFilter(context, engine)),
      rule(/[|'][<>]*/, Punctuation, push('text')),
      rule(/-|==?[<>']*/, Punctuation, push('code')),
      rule(re`${word}(?::${word})*`, Name.Tag, push('shortcuts')),
      rule(/(?=[.#][\w-]|\*\S)/, Text, push('shortcuts')),
      rule(/.+/, ([line], context) => emitText(context, line.length, html, restOfHtml)),
    ],
    shortcuts: [
      rule(re`\.${word}(?:[:/]${word})*`, Name.Class),
      rule(re`#${word}`, Name.Function),
      rule(/[<>]+/, Punctuation),
      rule(/[([{]| [([{](?=[\w:@-]+ ?=)/, Punctuation, goto('element', 'wrapped')),
      otherwise(goto('element')),
    ],
    element: [
      rule(/[ \t]+/, Text),
      include('attributes'),
      rule(/==?[<>']*/, Punctuation, goto('code')),
      rule(/:(?= )|\/$|$/, Punctuation, pop),
      rule(/.+/, textBlock, pop),
    ],
    attributes: [
      rule(re`(${attribute})( *)(==?)( *)`, [Name.Attribute, Text, Operator, Text], push('value')),
      rule(/\*(?=[\w@{])/, Punctuation, push('value')),
    ],
    wrapped: [
      rule(/\s+/, Text),
      include('attributes'),
      rule(attribute, Name.Attribute),
      rule(/[)\]}]?/, Punctuation, pop),
    ],
    value: [
      rule(/"/, Str, goto('doubleQuoted')),
      rule(/'/, Str, goto('singleQuoted')),
      rule(value, ruby, pop),
      otherwise(pop),
    ],
    doubleQuoted: quotedValue('"'),
    singleQuoted: quotedValue("'"),
    code: [rule(/(?:.*[,\\]\n)*.*/, ruby, pop)],
    text: [rule(/.*/, textBlock, pop)],
  },
});
