import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  lexer,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { declaredName, lineString, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = { title: 'CodeQL', aliases: ['ql'], filenames: ['*.ql', '*.qll'] };

const known: WordList[] = [
  [Keyword.Namespace, 'import', push('moduleName')],
  [Keyword.Declaration, 'module', push('moduleName')],
  [Keyword.Declaration, 'class newtype predicate'],
  [
    Keyword,
    `any as asc by desc else exists extends forall forex from if implements none order select then
    where`,
  ],
  [Keyword, `avg concat count max min rank strictconcat strictcount strictsum sum unique`],
  [
    Keyword.Declaration,
    `abstract additional cached default deprecated extensible external final library override
    private query signature transient`,
  ],
  [Operator.Word, 'and implies in instanceof not or'],
  [Keyword.Constant, 'true false'],
  [Keyword.Type, 'boolean date float int string'],
  [Name.Pseudo, 'result super this _'],
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      rule(/\/\*\*(?!\/)[^]*?(?:\*\/|(?![^]))/, Comment.Doc),
      blockComment,
      rule(/"/, Str, push('string')),
      rule(/\d+\.\d+/, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(/(?:pragma|language|overlay)\[[\w?]+\]|bindingset(?=\[)/, Name.Decorator),
      // A database type.
      rule(/@\w+/, Keyword.Type),
      rule(/[A-Z]\w*(?=::)/, Name.Namespace),
      rule(/[A-Z]\w*/, Name.Class),
      rule(re`(?<=\.)${identifier}(?=[+*]?\()`, Name.Function),
      rule(re`${identifier}(?=[+*]?\()`, words(known, Name.Function)),
      rule(identifier, words(known, Name)),
      rule(/[-+*/%=!<>|]|\.\./, Operator),
      strayMark,
    ],
    moduleName: declaredName(Name.Namespace, /\w+(?:(?:\.|::)\w+)*/),
    string: lineString('"'),
  },
});
