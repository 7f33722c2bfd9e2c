import {
  Keyword,
  Name,
  Str,
  Text,
  derive,
  goto,
  include,
  pop,
  push,
  re,
  rule,
  type Meta,
  type Rules,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { apostrophe } from './common/tags.ts';
import html from './html.ts';
import typescript from './typescript.ts';

export const meta: Meta = {
  title: 'Svelte',
  filenames: ['*.svelte'],
  mimetypes: ['text/x-svelte', 'application/x-svelte'],
};

const expression = rule(/\{/, Str.Interpol, push('interpolation'));

const quoted = (quote: string): Rules => [
  rule(re`[^${quote}{]+`, Str),
  rule(re`${quote}`, Str, pop),
  expression,
];

// Only the expression's own grammar can find its closing brace, so its states are mixed in.
export default derive(html, {
  states: {
    ...typescript.states,
    root: [
      rule(/[^<&{]+/, Text),
      rule(/\{(?=\s*(?:[#:@][a-z]|\/[a-z]+\s*\}))/, Str.Interpol, push('blockName')),
      expression,
      include('markup'),
    ],
    blockName: [
      rule(/\s+/, Text),
      rule(/#await\b/, Keyword, goto('awaitBlock')),
      rule(/[#:@/][a-z]+/, Keyword, goto('interpolation', 'operand')),
    ],
    awaitBlock: [rule(/(?<=\s)then(?=[\s}])/, Keyword), include('interpolation')],
    textElements: [],
    tagContent: [
      rule(/\{(?=@[a-z])/, Str.Interpol, push('blockName')),
      expression,
      slashComment,
      blockComment,
      rule(/"/, Str, push('doubleQuotedValue')),
      rule(/'/, Str, push('singleQuotedValue')),
      rule(/(?<==)(?:[^\s>/{]|\/(?!>))+/, Str),
      rule(re`(?:[^\s"'<>/={]|${apostrophe})+=?|=`, Name.Attribute),
      rule(/\s+|\//, Text),
    ],
    doubleQuotedValue: quoted('"'),
    singleQuotedValue: quoted("'"),
  },
});
