import {
  Comment,
  Keyword,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  Variable,
  goto,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment } from './common/comments.ts';
import { wide } from './common/identifiers.ts';
import { nameTail } from './common/ml-syntax.ts';

export const meta: Meta = {
  title: 'Standard ML',
  aliases: ['ml', 'standard-ml', 'smlnj'],
  filenames: ['*.sml', '*.sig', '*.fun'],
  mimetypes: ['text/x-standardml', 'application/x-standardml'],
  interpreters: ['sml', 'poly'],
};

const keywords: WordList[] = [
  [Keyword.Reserved, 'fun', push('functionName')],
  [Keyword.Reserved, 'val', push('valueName')],
  [Keyword.Reserved, 'type datatype eqtype abstype withtype', push('typeName')],
  [Keyword.Reserved, 'structure signature functor', push('moduleName')],
  [Keyword.Reserved, 'exception', push('exceptionName')],
  [
    Keyword.Reserved,
    `and andalso as case do else end fn handle if in include infix infixr let local nonfix of op
    open orelse raise rec sharing sig struct then where while with`,
  ],
];

const name = re`[A-Za-z${wide}]${nameTail}`;
const signs = /[-!%&$#+/:<=>?@\\~`^|*]+/;
const escape = /\\(?:\d{3}|u[\da-fA-F]{4}|\^[@-_]|.)/;
const typeVariable = rule(re`'${nameTail}`, Name.Decorator);
const space = rule(/\s+/, Text);

const declared = (token: Token): Rules => [
  space,
  typeVariable,
  rule(name, words([[Keyword.Reserved, 'op rec', goto('valueName')]], token), pop),
  otherwise(pop),
];

export default lexer({
  states: {
    root: [
      space,
      rule(/\(\*/, Comment.Multiline, push('comment')),
      rule(re`#"(?:[^"\\\n]|${escape})"`, Str.Char),
      rule(/"/, Str.Double, push('string')),
      rule(/~?0w?x[\da-fA-F]+/, Num.Hex),
      rule(/~?\d+(?:\.\d+(?:[eE]~?\d+)?|[eE]~?\d+)/, Num.Float),
      rule(/0w\d+|~?\d+/, Num.Integer),
      typeVariable,
      rule(re`#(?:${name}|\d+)`, Name.Label),
      rule(re`${name}(?=\.)`, Name.Namespace),
      rule(re`(?<=[|=] )[A-Z]${nameTail}(?= +of\b)`, Name.Class),
      rule(name, words(keywords, Name)),
      rule(signs, words([[Punctuation, ': :> = => -> | #']], Name)),
      rule(/[()[\]{},;._…]/, Punctuation),
    ],
    comment: nestedComment('comment', /\(\*/, /\*\)/),
    string: [
      rule(/"|$/, Str.Double, pop),
      rule(re`\\\s+\\|${escape}`, Str.Escape),
      rule(/[^"\\\n]+|\\/, Str.Double),
    ],
    functionName: declared(Name.Function),
    valueName: declared(Variable),
    typeName: declared(Keyword.Type),
    moduleName: declared(Name.Namespace),
    exceptionName: declared(Name.Class),
  },
});
