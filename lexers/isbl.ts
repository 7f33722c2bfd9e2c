import {
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  anyCaseWords,
  lexer,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'ISBL',
  filenames: ['*.isbl'],
};

const keywords: WordList[] = [
  [
    Keyword,
    `and else endexcept endfinally endforeach endif endtry endwhile except exitfor finally
    foreach if in not or try while в все выход если и или иначе конецвсе конецесли конецпока не
    пока`,
  ],
  [Name.Constant, 'true false nil null cr tab yes_value no_value'],
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      blockComment,
      // Strings have no escapes, and may span lines.
      rule(/"[^"]*"?/, Str.Double),
      rule(/'[^']*'?/, Str.Single),
      rule(/\d+(?:\.\d+)?/, Num),
      rule(re`(?<=\.)${identifier}`, Name),
      rule(re`(:)([ \t]*)(${identifier})`, [Punctuation, Text, Name]),
      rule(re`${identifier}(?=\()`, anyCaseWords(keywords, Name.Function)),
      rule(re`!?${identifier}`, anyCaseWords(keywords, Variable)),
      rule(/[-+*/&<>=]/, Operator),
      strayMark,
    ],
  },
});
