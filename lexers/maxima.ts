import {
  Comment,
  Generic,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  embed,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment } from './common/comments.ts';
import { strayMark, whiteSpace } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Maxima',
  aliases: ['macsyma'],
  filenames: ['*.mac', '*.wxm'],
  mimetypes: ['text/x-maxima'],
  interpreters: ['maxima'],
};

const keywords: WordList[] = [
  [Keyword, 'do else elseif for from if in next step then thru unless while'],
  [Operator.Word, 'and not or'],
  [Keyword.Constant, 'true false'],
  [Name.Constant, '%catalan %e %gamma %i %phi %pi ind inf infinity minf und zeroa zerob'],
];

const name = re`(?:[A-Za-z_%${wide}]|\\[^])(?:[\w%${wide}]|\\[^])*`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/^\(%i\d+\)/, Generic.Prompt),
      rule(/^\(%[ot]\d+\).*/, Generic.Output),
      rule(/(:lisp)\b(.*)/, [Keyword, embed('common_lisp')]),
      rule(/"/, Str, push('string')),
      rule(/(?:\d+\.\d+|\.\d+|\d+\.?(?=[bdefls][+-]?\d))(?:[bdefls][+-]?\d+)?/i, Num.Float),
      rule(/\d+\.?/, Num.Integer),
      rule(/(?:block|catch|errcatch|go|lambda|local|return|throw)(?= ?\()/, Keyword),
      rule(re`\??${name}(?= ?\()`, words(keywords, Name.Function)),
      rule(re`\??${name}`, words(keywords, Name)),
      rule(/[-+*/^<>=#!.:'@]/, Operator),
      strayMark,
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    string: [rule(/"/, Str, pop), rule(/\\[^]?/, Str.Escape), rule(/[^"\\]+/, Str)],
  },
});
