import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Variable,
  lexer,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { hashComment } from './common/comments.ts';
import { declaredName, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'RELAX NG compact',
  aliases: ['rng-compact'],
  filenames: ['*.rnc'],
};

const keywords: WordList[] = [
  [Keyword.Declaration, 'element', push('elementName')],
  [Keyword.Declaration, 'attribute', push('attributeName')],
  [Keyword.Declaration, 'grammar list mixed'],
  [Keyword.Namespace, 'datatypes default include namespace'],
  [Keyword, 'div external inherit parent start'],
  [Keyword.Type, 'empty notAllowed string text token'],
];

const name = re`[A-Za-z_${wide}][\w.${wide}-]*`;
const qualifiedName = re`\\?${name}(?::(?:${name}|\*))?`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      rule(/##.*/, Comment.Doc),
      hashComment,
      // Literals have no escapes.
      rule(/"""[^]*?(?:"""|(?![^]))|"[^"\n]*"?/, Str.Double),
      rule(/'''[^]*?(?:'''|(?![^]))|'[^'\n]*'?/, Str.Single),
      rule(re`xsd?:${name}`, Keyword.Type),
      rule(qualifiedName, words(keywords, Variable)),
      rule(/\d+/, Num.Integer),
      rule(/[|&]?=|>>|[-|&,?*+~]/, Operator),
      strayMark,
    ],
    elementName: declaredName(Name.Tag, qualifiedName),
    attributeName: declaredName(Name.Attribute, qualifiedName),
  },
});
