import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { bracedCode, dollarBrace } from './common/braced-code.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import {
  basicTypes,
  capitalised,
  escape,
  insideString,
  lowerName,
  nameTail,
  numbers,
  opensString,
  quotes,
} from './common/ml-syntax.ts';

export const meta: Meta = {
  title: 'ReScript',
  aliases: ['res'],
  filenames: ['*.res', '*.resi'],
  mimetypes: ['text/x-rescript'],
};

const keywords: WordList[] = [
  [
    Keyword,
    `and as assert await constraint downto else exception external for if in include lazy let
    module mutable of open private rec switch to try type when while with`,
  ],
  [Keyword.Type, `${basicTypes} bigint dict option promise ref result`],
  [Keyword.Constant, 'true false'],
];

const regexBody = /(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\])+/;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/\\"[^"\n]*"/, Name),
      opensString,
      rule(/`/, Str.Double, push('template')),
      quotes,
      numbers(/[nlL]/),
      rule(re`(?<=[=(,[{:] ?|=> |^ {0,40})\/(?![ >])${regexBody}\/[a-z]*`, Str.Regex),
      rule(re`#(?:[A-Za-z]${nameTail}|\d+|"[^"\n]*")`, Name.Class),
      rule(/(?:@@?|(?<![\w)])%%?)[a-zA-Z][\w.]*/, Name.Decorator),
      rule(/async(?= *[(\w])|catch(?= *\{)/, Keyword),
      capitalised,
      rule(re`(?<=\.)${lowerName}`, Name),
      rule(lowerName, words(keywords, Name)),
      rule(/[.,:~]/, Text),
      rule(/[-+*/]\.|[-!$%&*+/<=>?@^|#\\]/, Operator),
      rule(/[()[\]{};…]/, Punctuation),
    ],
    string: insideString,
    template: [
      rule(/`/, Str.Double, pop),
      rule(escape, Str.Escape),
      dollarBrace,
      rule(/[^`\\$]+|[^]/, Str.Double),
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    ...bracedCode(Punctuation),
  },
});
