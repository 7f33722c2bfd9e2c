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
  anyCaseWords,
  embed,
  lexer,
  pop,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'DOT',
  aliases: ['graphviz', 'gv'],
  filenames: ['*.dot', '*.gv'],
  mimetypes: ['text/vnd.graphviz', 'text/x-graphviz'],
};

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      blockComment,
      rule(/#.*/, Comment.Preproc),
      rule(/"/, Str.Double, push('string')),
      rule(/</, Punctuation, push('html')),
      rule(/--|->|[+[\]]/, Operator),
      rule(/-?(?:\d+(?:\.\d*)?|\.\d+)/, Num),
      rule(re`${identifier}(?=[ \t]*=)`, Name.Attribute),
      rule(
        identifier,
        anyCaseWords([[Keyword, 'digraph edge graph node strict subgraph']], Variable),
      ),
      strayMark,
    ],
    string: [rule(/"/, Str.Double, pop), rule(/\\[^]?/, Str.Escape), rule(/[^"\\]+/, Str.Double)],
    // The label ends at the first angle bracket that closes no tag.
    html: [
      rule(/>/, Punctuation, pop),
      rule(/(?:[^<>]|<!--(?:[^-]|-(?!-))*-->|<[^<>]*>)+|</, embed('html')),
    ],
  },
});
