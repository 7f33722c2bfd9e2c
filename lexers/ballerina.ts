import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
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
import { slashComment } from './common/comments.ts';
import { declaredName, lineString, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Ballerina',
  aliases: ['bal'],
  filenames: ['*.bal'],
  mimetypes: ['text/x-ballerina'],
};

const keywords: WordList[] = [
  [Keyword.Namespace, 'import', push('moduleName')],
  [Keyword.Declaration, 'class enum type', push('typeName')],
  [
    Keyword.Declaration,
    `annotation client configurable const distinct external final function isolated listener
    object private public record remote resource service transactional var worker xmlns`,
  ],
  [
    Keyword,
    `as ascending break by check checkpanic collect commit conflict continue descending do else
    equals fail flush foreach fork from group if in is join let limit lock match new on order
    outer panic retry return returns rollback select start transaction trap typeof wait where
    while`,
  ],
  [Keyword.Constant, 'true false null'],
  [
    Keyword.Type,
    `any anydata boolean byte decimal error float future handle int json map never readonly stream
    string table typedesc xml`,
  ],
  [Name.Pseudo, 'self'],
];

// An apostrophe lets a keyword be a name, and a backslash lets any sign be in one.
const name = re`(?:'\w|[A-Za-z_${wide}])(?:[\w${wide}]|\\.)*`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      rule(/#.*/, Comment.Doc),
      rule(/"/, Str, push('string')),
      rule(/`/, Str.Backtick, push('template')),
      rule(/(?:base16|base64|re)(?= ?`)/, Str.Affix),
      numbers({ floatSuffix: /[dDfF]/, binary: false, octal: false }),
      rule(/(?<=> )key(?=[(<])/, Keyword),
      rule(re`@${name}(?::${name})?`, Name.Decorator),
      rule(re`${name}(?=:(?:[A-Z]|'?[a-z]\w*\())`, Name.Namespace),
      rule(re`(?<=[.>])${name}(?=\()`, Name.Function),
      rule(re`(?<=\w\.)${name}`, Name),
      rule(/[A-Z][A-Z\d_]+\b/, Name.Constant),
      rule(re`(?=[A-Z])${name}`, Name.Class),
      rule(re`${name}(?=\()`, words(keywords, Name.Function)),
      rule(name, words(keywords, Name)),
      rule(/[-+*/%=!<>&|^~?]|\.\.[.<]/, Operator),
      strayMark,
    ],
    moduleName: declaredName(Name.Namespace, /[\w.'/]+/),
    typeName: declaredName(Name.Class, name),
    string: lineString('"'),
    template: [rule(/`/, Str.Backtick, pop), dollarBrace, rule(/[^`$]+|\$/, Str.Backtick)],
    ...bracedCode(Punctuation),
  },
});
