import {
  Comment,
  Name,
  Str,
  Text,
  derive,
  embed,
  goto,
  include,
  otherwise,
  pop,
  push,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import html, { openRaw, scriptAndStyle } from './html.ts';
import tsx from './tsx.ts';

export const meta: Meta = {
  title: 'Astro',
  filenames: ['*.astro'],
};

const expression = rule(/\{/, Str.Interpol, push('interpolation'));
const rawAhead = /(?=<(?:script|style)[\s>])/;

// Only the expression's own grammar can find its closing brace, so its states are mixed in.
export default derive(html, {
  embeds: ['typescript', 'css'],
  states: {
    ...tsx.states,
    root: [
      rule(/(?<![^])(\s*)(---$)([^]*?)(^---$|(?![^]))/, [
        Text,
        Comment.Preproc,
        embed('typescript'),
        Comment.Preproc,
      ]),
      rule(/[^<&{]+/, Text),
      include('rawStart'),
      rule(/<\/?>/, Name.Tag),
      expression,
      include('markup'),
    ],
    textElements: [],
    tagContent: [expression, rule(/`/, Str.Double, push('template')), html.states.tagContent],
    rawStart: [
      rule(/<(script|style)(?![^\s/>])/, openRaw({ ...scriptAndStyle, script: 'typescript' })),
    ],
    // Unlike JSX, an expression's scripts and styles hold code and not children.
    rawElement: [rule(/<\/\w+>/, Name.Tag, pop), include('rawStart'), otherwise(pop)],
    element: [rule(rawAhead, Text, goto('rawElement')), tsx.states.element],
    children: [
      rule(/<!--/, Comment, push('comment')),
      rule(rawAhead, Text, push('rawElement')),
      tsx.states.children,
    ],
    attribute: [
      rule(/[@:.][\w.:-]+/, Name.Attribute),
      rule(/`/, Str.Double, push('template')),
      tsx.states.attribute,
    ],
  },
});
