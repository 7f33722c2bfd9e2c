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
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'XPath',
  filenames: ['*.xpath'],
};

export const localName = re`[A-Za-z_${wide}][-\w.${wide}]*`;
export const name = re`(?:Q\{[^{}\s]*\}|${localName}:)?${localName}`;
export const trivia = [rule(/\s+/, Text), rule(/\(:/, Comment, push('comment'))];

const operatorWords = `and div eq except ge gt idiv intersect is le lt mod ne or otherwise to union`;
const kindTests = `attribute comment document-node element namespace-node node processing-instruction
  schema-attribute schema-element text`;

/** The words that may follow a value. An operand comes next, unless they say otherwise. */
export const infixWords: WordList[] = [
  [Operator.Word, operatorWords],
  [Keyword, 'as of', goto('type')],
  [Keyword, 'cast castable instance treat', goto('afterValue')],
  [Keyword, 'at else every for if in let return satisfies some then'],
];

export const infixRules = (lists: WordList[]): Rules => [
  trivia,
  rule(name, words(lists), pop),
  rule(/\*|<[<=]?/, Operator, pop),
  otherwise(pop),
];

const value = push('afterValue');
const digits = /\d[\d_]*/;

// No word is reserved: `div div div` divides one element by another. Position alone decides.
export default lexer({
  states: {
    root: [include('expression')],
    expression: [
      trivia,
      rule(/"(?:[^"]|"")*"|'(?:[^']|'')*'|["'].*/, Str, value),
      rule(/0x[\da-fA-F_]+|0b[01_]+/, Num, value),
      rule(
        re`(?:${digits}\.[\d_]*|\.${digits})(?:[eE][+-]?\d+)?|${digits}[eE][+-]?\d+`,
        Num.Float,
        value,
      ),
      rule(digits, Num, value),
      rule(re`\$${name}?`, Variable, value),
      rule(re`@(?:\*:)?(?:${name}(?::\*)?|\*)?`, Name.Attribute, value),
      rule(re`${localName}(?=[ \t\n]*::)`, Keyword),
      include('prefixWords'),
      rule(
        re`${name}(?=[ \t\n]*\((?!:)|#\d)`,
        words([[Keyword, `${kindTests} else function if return then`]], Name.Function),
      ),
      rule(re`xs:${localName}`, Keyword.Type, value),
      rule(re`(?:\*:)?${name}(?::\*)?`, Name.Tag, value),
      rule(/\.\.?|\*/, Operator, value),
      rule(/[)\]}]/, Punctuation, value),
      rule(/[-+=!<>|/:,#]/, Operator),
      strayMark,
    ],
    prefixWords: [
      rule(/(?:every|for|let|return|some)(?=\s*\$)|(?:array|fn|function|map)(?=\s*\{)/, Keyword),
      rule(/(?:for +)?(?:key|member)(?=\s+\$)/, Keyword),
    ],
    afterValue: infixRules(infixWords),
    type: [trivia, rule(name, Keyword.Type, goto('afterValue', 'typeSuffix')), otherwise(pop)],
    typeSuffix: [
      rule(/\((?!:)/, Punctuation, push('typeArguments')),
      rule(/[?*+]/, Operator, pop),
      otherwise(pop),
    ],
    typeArguments: [
      rule(/\((?!:)/, Punctuation, push('typeArguments')),
      rule(/\)/, Punctuation, pop),
      include('expression'),
    ],
    comment: nestedComment('comment', /\(:/, /:\)/, Comment),
  },
});
