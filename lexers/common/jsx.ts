// Elements as expressions. The lexer that uses these states supplies `interpolation`, and includes
// `element` in a state that the element replaces.
import {
  Name,
  Punctuation,
  Str,
  Text,
  goto,
  include,
  leave,
  otherwise,
  perRun,
  pop,
  push,
  re,
  rule,
  type Callback,
  type Context,
  type Rules,
} from '../../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './comments.ts';
import { wide } from './identifiers.ts';

const part = re`[A-Za-z_$${wide}][-\w$:${wide}]*`;
const tagName = re`${part}(?:\.${part})*`;
const opener = re`<(?=(${tagName})|>)`;
const closers = new RegExp(re`</\s*(${tagName}|(?=>))`, 'g');

const memory = perRun(() => ({ text: '', lastCloser: new Map<string, number>() }));

function closesLater(context: Context, tag: string): boolean {
  const data = memory(context);
  if (data.text !== context.text) {
    data.text = context.text;
    data.lastCloser = new Map([...data.text.matchAll(closers)].map((end) => [end[1], end.index]));
  }
  return (data.lastCloser.get(tag) ?? 0) > context.position;
}

// A tag that is never closed has no children: it is a placeholder, a type or a fragment.
const open =
  (enter: typeof push): Callback =>
  ([, tag = ''], context) => {
    context.emit(Punctuation);
    const content = closesLater(context, tag) ? 'children' : 'noChildren';
    context.go(enter(content, 'attributes', 'elementName'));
  };

const endTag = goto('noChildren', 'attributes', 'elementName');
const braces = rule(/\{/, Str.Interpol, push('interpolation'));

export const jsxStates: Record<string, Rules> = {
  element: [rule(opener, open(goto)), rule(re`</(?=${tagName}?>)`, Punctuation, endTag)],
  elementName: [
    rule(re`(?=[a-z])${part}(?![-\w$:.${wide}])`, Name.Tag, pop),
    rule(re`${part}(?=\.)`, Name.Class),
    rule(part, Name.Class, pop),
    rule(/\./, Punctuation),
    otherwise(pop),
  ],
  attributes: [
    rule(/\s+/, Text),
    rule(/>/, Punctuation, pop),
    rule(/\/>/, Punctuation, leave(2)),
    slashComment,
    blockComment,
    include('attribute'),
    rule(/=|\.\.\./, Punctuation),
    rule(/"[^"]*"|'[^']*'/, Str),
    braces,
    rule(re`(?<==)${opener}`, open(push)),
    rule(/(?<=[\w$])</, Punctuation, push('typeArguments')),
    otherwise(leave(2)),
  ],
  attribute: [rule(part, Name.Attribute)],
  typeArguments: [
    rule(/</, Punctuation, push('typeArguments')),
    rule(/>/, Punctuation, pop),
    rule(/\s+/, Text),
    include('nesting'),
  ],
  noChildren: [otherwise(pop)],
  children: [
    rule(/<\/\s*/, Punctuation, endTag),
    rule(opener, open(push)),
    braces,
    rule(/&#?\w+;/, Name.Entity),
    rule(/[^<{&]+|[<&]/, Text),
  ],
};
