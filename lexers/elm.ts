import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  embed,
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
  opensComment,
  signs,
  upperName,
  wideName,
} from './common/haskell-syntax.ts';

export const meta: Meta = {
  title: 'Elm',
  filenames: ['*.elm'],
  mimetypes: ['text/x-elm'],
  signature: /^(?:port module|module|import) [A-Z][\w.]* exposing\b/m,
};

const keywords: WordList[] = [
  [Keyword, 'import module', push('moduleName')],
  [Keyword, 'as case else exposing if in let of port then type where'],
];

const stringText = [rule(escape, Str.Escape), rule(/[^"\\\n]+|[^]/, Str)];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/--.*/, Comment.Single),
      opensComment,
      rule(/"""/, Str, push('longString')),
      rule(/"/, Str, push('string')),
      character,
      rule(/0x[\da-fA-F]+/, Num.Hex),
      rule(/\d+(?:\.\d+(?:e[+-]?\d+)?|e[+-]?\d+)/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(/(\[glsl\|)([^]*?)(\|\]|(?![^]))/, [Punctuation, embed('glsl'), Punctuation]),
      rule(/type +alias\b|^effect(?= +module)|^infix +(?:left|right|non)\b/, Keyword),
      rule(lowerName, words(keywords, Name)),
      rule(upperName, Keyword.Type),
      wideName,
      rule(/:(?!:)|[()[\]{},;`']/, Punctuation),
      rule(re`(?:(?!--)[${signs}])+`, Operator),
    ],
    comment: insideComment,
    string: [rule(/"|$/, Str, pop), stringText],
    longString: [rule(/"""/, Str, pop), stringText],
    moduleName: [rule(/[ \t]+/, Text), rule(moduleName, Keyword.Type, pop), otherwise(pop)],
  },
});
