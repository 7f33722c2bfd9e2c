import {
  Comment,
  Name,
  Str,
  Text,
  derive,
  embed,
  include,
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
      rule(/<(script|style)(?![^\s/>])/, openRaw({ ...scriptAndStyle, script: 'typescript' })),
      rule(/<\/?>/, Name.Tag),
      expression,
      include('markup'),
    ],
    textElements: [],
    tagContent: [expression, rule(/`/, Str.Double, push('template')), html.states.tagContent],
    children: [rule(/<!--/, Comment, push('comment')), tsx.states.children],
    attribute: [
      rule(/[@:.][\w.:-]+/, Name.Attribute),
      rule(/`/, Str.Double, push('template')),
      tsx.states.attribute,
    ],
  },
});
