import {
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  lexer,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, hashComment, slashComment } from './common/comments.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Io',
  filenames: ['*.io'],
  mimetypes: ['text/x-iosrc'],
  interpreters: ['io'],
};

const known: WordList[] = [
  [
    Name.Builtin,
    `block break call catch clone continue do doFile doString else elseif for foreach forward
    getSlot hasSlot if ifFalse ifNil ifTrue list loop method newSlot proto raise resend return self
    setSlot super then try updateSlot while`,
  ],
  [Name.Constant, 'false nil true'],
  [Operator.Word, 'and not or'],
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      hashComment,
      slashComment,
      blockComment,
      rule(/"""[^]*?(?:"""|(?![^]))/, Str),
      rule(/"(?:[^"\\\n]|\\[^])*"?/, Str),
      rule(/0x[\da-f]+/i, Num.Hex),
      rule(/(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?/i, Num.Float),
      rule(/::?=/, Keyword),
      rule(/[A-Z]\w*/, Name.Class),
      rule(identifier, words(known, Name)),
      rule(/\.\.|[-+*/%^&|~<>=!?@$:.,'`\\]/, Operator),
      rule(/[()[\]{};…]/, Punctuation),
    ],
  },
});
