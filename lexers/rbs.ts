import {
  Keyword,
  Name,
  Num,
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
import { hashComment } from './common/comments.ts';
import { declaredName, lineString, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = { title: 'RBS', aliases: ['ruby-signature'], filenames: ['*.rbs'] };

const keywords: WordList[] = [
  [Keyword, 'def alias', push('methodName')],
  [Keyword, 'type', push('aliasName')],
  [Keyword, 'as class end in interface module out unchecked use'],
  [Keyword.Pseudo, 'attr_accessor attr_reader attr_writer extend include prepend private public'],
  [Keyword.Constant, 'true false nil'],
  [Keyword.Type, 'bool boolish bot instance self singleton top untyped void'],
];

const operatorMethod = /\[\]=?|[-+!~]@?|\*\*?|<=>|<<|>>|[<>]=?|===?|[=!]~|!=|[/%&|^`]/;
const methodName = re`${identifier}[?!=]?|\`[^\`\s:]+\`|${operatorMethod}`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      hashComment,
      rule(/%a(?:\{[^}]*\}?|\([^)]*\)?|\[[^\]]*\]?|<[^>]*>?|\|[^|]*\|?)/, Name.Decorator),
      rule(/"/, Str.Double, push('string')),
      rule(/'(?:[^'\\\n]|\\.)*'?/, Str.Single),
      rule(/::/, Punctuation),
      rule(re`(?<![\w?)\]]):(?:${methodName}|"[^"\n]*")`, Str.Symbol),
      rule(/-?\d[\d_]*/, Num.Integer),
      rule(/@@\w+/, Variable.Class),
      rule(/@\w+/, Variable.Instance),
      rule(/\$(?:\w+|-\w|\S)/, Variable.Global),
      rule(/[A-Z][A-Z\d_]*(?=:(?!:))/, Name.Constant),
      rule(/_?[A-Z]\w*/, Name.Class),
      rule(re`${identifier}[?!]?(?=:(?!:))`, Name.Attribute),
      rule(identifier, words(keywords, Name)),
      rule(/[-=]>|[|&?*^<=]/, Operator),
      strayMark,
    ],
    methodName: [
      rule(/[ \t]+/, Text),
      rule(/(self\??)(\.)/, [Keyword, Punctuation]),
      rule(methodName, Name.Function),
      otherwise(pop),
    ],
    aliasName: declaredName(Name.Class),
    string: lineString('"', Str.Double),
  },
});
