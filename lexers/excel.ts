import {
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Variable,
  anyCaseWords,
  lexer,
  pop,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { strayMark, whiteSpace } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = { title: 'Excel formula', aliases: ['excel-formula', 'xlsx', 'xls'] };

const cell = /\$?[A-Z]{1,3}\$?\d+|R(?:\[-?\d+\]|\d+)?C(?:\[-?\d+\]|\d+)|R(?:\[-?\d+\]|\d+)C/i;
const wholeLines = /\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+/i;
const name = re`[A-Za-z_\\${wide}][\w.${wide}]*`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      // Formulas have no comments, but explanations of them and the formula editors do.
      slashComment,
      blockComment,
      rule(/"/, Str, push('string')),
      rule(re`('(?:[^'\n]|'')+'|(?:\[[^[\]\n]+\])?[\w.${wide}]+(?::\w+)?)(!)`, [
        Name.Namespace,
        Punctuation,
      ]),
      rule(/#(?:N\/A|GETTING_DATA|DIV\/0!|[A-Z]+[!?])/i, Name.Exception),
      rule(re`${name}(?=\()`, Name.Function),
      rule(re`(?:${cell}|${wholeLines})(?![\w[])`, Variable),
      rule(/\[/, Punctuation, push('columns')),
      rule(/(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(re`${name}(?=\[)`, Name.Class),
      rule(name, anyCaseWords([[Keyword.Constant, 'true false']], Name)),
      rule(/[-+*/^&=<>%:@#]/, Operator),
      strayMark,
    ],
    string: [rule(/""/, Str.Escape), rule(/"/, Str, pop), rule(/[^"]+/, Str)],
    // A structured reference, in which an apostrophe escapes the next sign.
    columns: [
      rule(/\]|$/, Punctuation, pop),
      rule(/\[/, Punctuation, push('columns')),
      rule(/#(?:All|Data|Headers|Totals|This Row)|@/i, Keyword),
      rule(/(?<=\])[,:;] */, Punctuation),
      rule(/(?:[^[\]'\n]|'.?)+/, Name.Attribute),
    ],
  },
});
