import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  derive,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import {
  character,
  lowerName,
  moduleName,
  numbers,
  opensComment,
  operator,
  signs,
  upperName,
  wideName,
} from './common/haskell-syntax.ts';
import haskell from './haskell.ts';

export const meta: Meta = {
  title: 'PureScript',
  aliases: ['purs'],
  filenames: ['*.purs'],
  mimetypes: ['text/x-purescript'],
};

const keywords: WordList[] = [
  [
    Keyword.Reserved,
    `_ ado case class data derive do else forall foreign if in infix infixl infixr instance let
    module newtype of then type where`,
  ],
  [Keyword.Constant, 'true false'],
];

// Haskell's comments, strings and import lists, without its pragmas and quasi-quotations.
export default derive(haskell, {
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/-- \|.*/, Comment.Doc),
      rule(/--.*/, Comment.Single),
      opensComment,
      rule(/"""[^]*?(?:"{3,5}|(?![^]))/, Str),
      rule(/"/, Str, push('string')),
      character,
      numbers,
      rule(
        re`(?:import|module|(?<=\) )as)(?= +${moduleName})`,
        Keyword.Reserved,
        push('moduleHeader'),
      ),
      rule(/foreign +import\b|type +role\b|(?<=^infix.*\s)as(?= )|∀/, Keyword.Reserved),
      rule(re`(?<=^ {0,8}|^foreign import )${lowerName}(?=[ \n]*(?:::|∷))`, Name.Function),
      // A record's label may be any word.
      rule(re`(?<=\w\.)${lowerName}|${lowerName}(?=: )`, Name),
      rule(lowerName, words(keywords, Name)),
      rule(re`${moduleName}(?=\.[a-z_])`, Name.Namespace),
      rule(upperName, Keyword.Type),
      wideName,
      rule(re`(?<![\w${signs}])\?${lowerName}`, Name.Label),
      rule(re`\\(?![${signs}])`, Name.Function),
      rule(operator, Operator),
      rule(/[()[\]{},;`']/, Punctuation),
    ],
  },
});
