import {
  Comment,
  Keyword,
  Literal,
  Name,
  Num,
  Operator,
  Str,
  Variable,
  anyCaseWords,
  lexer,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment } from './common/comments.ts';
import { strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = { title: 'DAX', filenames: ['*.dax', '*.msdax'] };

const known: WordList[] = [
  [Keyword.Declaration, 'column define function measure table var'],
  [Keyword, 'asc at by desc evaluate order return start'],
  [Operator.Word, 'in not'],
  [Keyword.Constant, 'true false'],
  [Keyword.Type, 'boolean currency datetime double integer string'],
  [Name.Constant, 'both day dense hour minute month none oneway quarter second skip week year'],
];

const column = /\[(?:[^\]\n]|\]\])*\]/;
const quotedTable = /'(?:[^'\n]|'')*'/;

export default lexer({
  states: {
    root: [
      whiteSpace,
      rule(/(?:--|\/\/).*/, Comment.Single),
      blockComment,
      rule(/dt"[^"\n]*"/i, Literal.Date),
      rule(/"/, Str, push('string')),
      rule(re`(?:${quotedTable}|${identifier})?${column}`, Name.Attribute),
      rule(quotedTable, Name.Class),
      rule(/\d*\.\d+(?:e[+-]?\d+)?|\d+e[+-]?\d+/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(/@\w+/, Variable),
      // A measure's name is free text, which may hold parentheses and keywords.
      rule(
        /^(?!(?:define|measure|column|table|var|function|evaluate|return)\b)[a-z][\w %#$&'/-]*(?:\([\w %$]*\) ?)?(?=:?=)/i,
        Name,
      ),
      rule(/(?:return|evaluate|in|not)\b(?= *\()/i, anyCaseWords(known)),
      rule(re`${identifier}(?:\.\w+)*(?=[ \t]*\()`, Name.Function),
      rule(identifier, anyCaseWords(known, Name)),
      rule(/:=|[-+*/^&|=<>]/, Operator),
      strayMark,
    ],
    string: [rule(/""/, Str.Escape), rule(/"/, Str, pop), rule(/[^"]+/, Str)],
  },
});
