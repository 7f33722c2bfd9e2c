import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import {
  character,
  escape,
  insideComment,
  lowerName,
  moduleName,
  numbers,
  opensComment,
  operator,
  upperName,
  wideName,
} from './common/haskell-syntax.ts';
import { bracedCode } from './common/braced-code.ts';

export const meta: Meta = {
  title: 'Idris',
  aliases: ['idr', 'idris2'],
  filenames: ['*.idr'],
  mimetypes: ['text/x-idris'],
};

const keywords: WordList[] = [
  [Keyword.Reserved, 'import module namespace', push('moduleName')],
  [
    Keyword.Reserved,
    `_ abstract auto autobind case class codata constructor corecord covering data default do dsl
    else export failing forall if implementation implicit impossible in infix infixl infixr
    instance interface let mutual of parameters partial postulate prefix private proof public
    record rewrite syntax then total typebind using where with`,
  ],
];

const stringText = [
  rule(/\\\{/, Str.Interpol, push('interpolation')),
  rule(escape, Str.Escape),
  rule(/[^"\\\n]+|[^]/, Str),
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/\|\|\|.*/, Comment.Doc),
      rule(/--.*/, Comment.Single),
      opensComment,
      rule(/(#+)"""[^]*?(?:"""\1|(?![^]))|(?<!#)(#+)".*?(?:"\2|$)/, Str),
      rule(/"""/, Str, push('longString')),
      rule(/"/, Str, push('string')),
      character,
      numbers,
      rule(/(?<![\w)])%[a-z]\w+/, Keyword),
      rule(re`\?${lowerName}`, Variable),
      rule(re`^${lowerName}(?= *:(?!:))`, Name.Function),
      rule(lowerName, words(keywords, Name)),
      rule(upperName, Keyword.Type),
      wideName,
      rule(/\(\)/, Name.Builtin),
      rule(operator, Operator),
      rule(/[()[\]{},;`']/, Punctuation),
    ],
    comment: insideComment,
    string: [rule(/"|$/, Str, pop), stringText],
    longString: [rule(/"""/, Str, pop), stringText],
    moduleName: [
      rule(/[ \t]+/, Text),
      rule(/(?:public|as)\b/, Keyword.Reserved),
      rule(moduleName, Name.Namespace),
      otherwise(pop),
    ],
    ...bracedCode(Punctuation),
  },
});
