import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  lexer,
  pop,
  push,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment } from './common/comments.ts';
import { stringBody } from './common/escaped-strings.ts';

export const meta: Meta = {
  title: 'Augeas',
  aliases: ['aug'],
  filenames: ['*.aug'],
  mimetypes: ['text/x-augeas'],
};

const keywords: WordList[] = [
  [
    Keyword.Reserved,
    `after autoload clear counter del excl get in incl insa insb key label let module put rec rm seq
    set square store test transform value`,
  ],
  [Keyword.Type, 'lens regexp string'],
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/\(\*/, Comment.Multiline, push('comment')),
      rule(/"/, Str, push('string')),
      rule(/\//, Str.Regex, push('regex')),
      rule(/[A-Z]\w*(?=\.)/, Keyword.Namespace),
      rule(/[A-Z]\w*/, Name.Namespace),
      rule(/\w+/, words(keywords, Name)),
      rule(/->|[-=|.*+?]/, Operator),
      rule(/[()[\]{}:;,]/, Punctuation),
      rule(/[^]/, Text),
    ],
    comment: nestedComment('comment', /\(\*/, /\*\)/),
    string: stringBody(/"/, Str),
    regex: [rule(/\/i?/, Str.Regex, pop), rule(/[^/\\]+|\\[^]?/, Str.Regex)],
  },
});
