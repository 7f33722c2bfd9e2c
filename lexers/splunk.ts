import {
  Comment,
  Keyword,
  Literal,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Variable,
  anyCaseWords,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { strayMark, whiteSpace } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Splunk SPL',
  aliases: ['spl', 'splunk-spl'],
  filenames: ['*.spl', '*.splunk'],
};

const clauses: WordList[] = [
  [Keyword, 'as by from groupby output outputnew over sortby where with'],
  [Keyword.Constant, 'true false null'],
];

// Search terms are free text, so these are operators only in capitals.
const connective = /(?:AND|IN|LIKE|NOT|OR|XOR)\b/;
const field = re`[\w${wide}][\w.${wide}]*`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      rule(/```[^]*?(?:```|(?![^]))/, Comment.Multiline),
      rule(/`comment\("(?:[^"\\]|\\[^])*"\)`/, Comment.Multiline),
      rule(/`[\w.:-]*/, Name.Decorator),
      rule(/"/, Str.Double, push('string')),
      rule(/(?<!\w)'[^'\n]*'|\$[\w.:|]+\$|<<\w+>>/, Variable),
      // Apps add commands, so any word in a command's place is one.
      rule(/[|[]/, Punctuation, push('command')),
      rule(/(?<![^])search\b/, Keyword),
      rule(connective, Operator.Word),
      rule(
        /(?<![\w)])[-+]?\d+(?:[smhdwqy]|sec|min|hr|day|week|mon)s?\b(?:@\w+)?|@[a-z]+\d?\b/,
        Literal.Date,
      ),
      rule(/\d+(?:\.\d+(?:e[+-]?\d+)?|e[+-]?\d+)(?![\w.])/i, Num.Float),
      rule(/\d+(?![\w.])/, Num.Integer),
      rule(re`${field}(?=\()`, anyCaseWords(clauses, Name.Function)),
      rule(re`${field}(?=!?=(?!=)|[<>])`, Name.Attribute),
      rule(re`(?<==)${field}`, anyCaseWords(clauses.slice(1), Name)),
      rule(field, anyCaseWords([...clauses, [Name.Function, 'count']], Name)),
      rule(/[-+*/%=!<>.]/, Operator),
      strayMark,
    ],
    command: [whiteSpace, rule(/[a-z]\w*(?![\w=.])/i, Keyword, pop), otherwise(pop)],
    string: [
      rule(/"/, Str.Double, pop),
      rule(/\\["\\]/, Str.Escape),
      rule(/[^"\\]+|\\/, Str.Double),
    ],
  },
});
