import {
  Comment,
  Keyword,
  Operator,
  Punctuation,
  Str,
  Text,
  lexer,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Ignore file',
  aliases: ['ignore', 'dockerignore', 'npmignore', 'hgignore'],
  filenames: [
    '.gitignore',
    '.dockerignore',
    '.npmignore',
    '.hgignore',
    '.eslintignore',
    '.prettierignore',
    '.helmignore',
    '.ignore',
  ],
};

export default lexer({
  states: {
    root: [
      rule(/^#.*/, Comment.Single),
      rule(/^(syntax)(:)( *)(glob|regexp|rootglob)$/, [
        Keyword,
        Punctuation,
        Text,
        Keyword.Constant,
      ]),
      rule(/^!|\*+|\?/, Operator),
      rule(/\\./, Str.Escape),
      rule(/\[[!^]?(?:\[:[a-z]+:\]|[^[\]\n/])+\]/, Str.Regex),
      rule(/\//, Punctuation),
      rule(/[^\\*?[/\n]+|[^]/, Text),
    ],
  },
});
