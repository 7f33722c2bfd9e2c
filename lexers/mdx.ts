import {
  Punctuation,
  Str,
  Text,
  derive,
  include,
  pop,
  push,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import javascript from './javascript.ts';
import markdown from './markdown.ts';

export const meta: Meta = {
  title: 'MDX',
  filenames: ['*.mdx'],
  mimetypes: ['text/mdx'],
};

// Only the expression's own grammar can find its closing brace, so its states are mixed in.
export default derive(markdown, {
  states: {
    ...javascript.states,
    // Indentation never makes code, so that the content of an element can be indented.
    root: [
      rule(/[ \t]+/, Text),
      rule(/^(?<!.\n(?<!^---\n))(?=(?:import|export) )/, Text, push('module')),
      markdown.states.root,
    ],
    // A blank line ends the statements, unless what follows is plainly still inside one.
    module: [
      rule(/[ \t]*\n(?:[ \t]*\n)+(?=[^\s)\]}])|^(?<=\n\n)(?![\s)\]}]|import |export )/, Text, pop),
      include('nesting'),
    ],
    leaves: [rule(/(?=<[A-Za-z])/, Text, push('paragraph')), markdown.states.leaves],
    inline: [
      rule(/[^\\`*_~![<&\n{]+/, Text),
      rule(/\{/, Str.Interpol, push('interpolation')),
      // The content of an element is Markdown again, so each tag stands alone.
      rule(
        /<\/?(?=[A-Za-z_$][-\w$.]*[\s/>]|>)/,
        Punctuation,
        push('noChildren', 'attributes', 'elementName'),
      ),
      markdown.states.inline,
    ],
  },
});
