import { Name, Text, embed, lexer, pop, push, rule, type Meta } from '../src/engine/vocabulary.ts';
export const meta: Meta = {
  title: 'Literate Haskell',
  aliases: ['lithaskell', 'lhaskell', 'lhs', 'literate-haskell'],
  filenames: ['*.lhs'],
  mimetypes: ['text/x-literate-haskell'],
};

// A comment or a string with gaps may run over several marked lines.
const haskell = embed('haskell', { resume: true });

export default lexer({
  states: {
    root: [
      rule(/^(>)(.*\n?)/, [Name.Label, haskell]),
      rule(/^(?:[ \t]*\\begin\{(?:code|spec)\}|```+ ?haskell\b).*\n?/, Text, push('block')),
      rule(/.+|[^]/, Text),
    ],
    block: [
      rule(/[ \t]*\\end\{(?:code|spec)\}|```+/, Text, pop),
      rule(/[^]+?(?:\n(?=[ \t]*\\end\{(?:code|spec)\}|```)|(?![^]))/, haskell),
    ],
  },
});
