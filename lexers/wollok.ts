import {
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  lexer,
  otherwise,
  perRun,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { identifier } from './common/identifiers.ts';
import { declared } from './common/jvm-syntax.ts';

export const meta: Meta = {
  title: 'Wollok',
  aliases: ['wlk'],
  filenames: ['*.wlk', '*.wtest', '*.wpgm'],
};

const keywords: WordList[] = [
  [Keyword.Reserved, 'object', push('objectName')],
  [Keyword.Reserved, 'import package', push('path')],
  [
    Keyword.Reserved,
    `always catch class const constructor describe else fixture if inherits method mixed mixin
    native new only override program property return super test then throw try var with`,
  ],
  [Operator, 'and or not'],
  [Keyword.Constant, 'true false null'],
  [Name.Pseudo, 'self'],
];

const objects = perRun(() => new Set<string>());
const keywordOrVariable = words(keywords, Keyword.Variable);

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      blockComment,
      rule(/"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/, Str),
      rule(/0x[\da-f]+|\d+(?:\.\d+)?/i, Num),
      rule(re`@${identifier}`, Name.Decorator),
      rule(re`(?<=\.)(?<!\.\.)${identifier}`, Name),
      rule(re`(?=[A-Z])${identifier}`, Name.Class),
      rule(re`${identifier}(?=\()`, words(keywords, Name)),
      rule(identifier, ([name], context) =>
        context.emit(objects(context).has(name) ? Name.Class : keywordOrVariable),
      ),
      rule(/[=!]==?|=>|[-+*/%<>]=?|[&|^!?]|\.\.<?/, Operator),
      rule(/[(){}.=]/, Text),
      rule(/[[\],;:#@$`\\~…]/, Punctuation),
    ],
    objectName: [
      rule(/[ \t]+/, Text),
      rule(re`(?!inherits\b)${identifier}`, ([name], context) => {
        objects(context).add(name);
        context.emit(Name.Class);
        context.go(pop);
      }),
      otherwise(pop),
    ],
    path: declared(Name, re`${identifier}(?:\.${identifier})*(?:\.\*)?`),
  },
});
