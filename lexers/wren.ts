import {
  Comment,
  Keyword,
  Name,
  Operator,
  Str,
  Variable,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import { escapeSequence, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import { parenthesizedCode } from './common/parenthesized-code.ts';

export const meta: Meta = {
  title: 'Wren',
  filenames: ['*.wren'],
  interpreters: ['wren', 'wren_cli'],
};

const keywords: WordList[] = [
  [
    Keyword,
    `as break class construct continue else for foreign if import in is return static super this
    var while`,
  ],
  [Keyword.Constant, 'true false null'],
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/(?<![^])#!\/.*/, Comment.Hashbang),
      rule(/#!? ?\w+/, Name.Decorator),
      rule(/"""[^]*?(?:"""|(?![^]))/, Str),
      rule(/"/, Str, push('string')),
      numbers({ binary: false, octal: false }),
      rule(/__\w*/, Variable.Class),
      rule(/_\w*/, Variable.Instance),
      rule(/[A-Z]\w*/, Name.Class),
      rule(re`${identifier}(?=\()|(?<=\.)${identifier}(?= \{)`, words(keywords, Name.Function)),
      rule(identifier, words(keywords, Name)),
      rule(/[-+*/%=!<>&|^~?:.]/, Operator),
      strayMark,
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    string: [
      rule(/"/, Str, pop),
      rule(/%\(/, Str.Interpol, push('interpolation')),
      rule(escapeSequence, Str.Escape),
      rule(/[^"\\%]+|[^]/, Str),
    ],
    ...parenthesizedCode(),
  },
});
