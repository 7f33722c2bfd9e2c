import {
  Comment,
  Keyword,
  Name,
  Operator,
  Str,
  Text,
  include,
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
import { strayMark, whiteSpace } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'DTD',
  filenames: ['*.dtd', '*.ent'],
  mimetypes: ['application/xml-dtd'],
};

const reserved: WordList[] = [
  [Keyword.Constant, 'ANY EMPTY IGNORE INCLUDE NDATA PUBLIC SYSTEM'],
  [Keyword.Type, 'CDATA ENTITIES ENTITY ID IDREF IDREFS NMTOKEN NMTOKENS NOTATION'],
];

const name = re`[\w:${wide}][\w:.${wide}-]*`;
const reference = rule(re`[%&]#?${name};`, Name.Entity);
const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}`, token, pop),
  reference,
  rule(re`[^${quote}%&]+|[%&]`, token),
];

export default lexer({
  states: {
    root: [
      rule(/<!--[^]*?(?:-->|(?![^]))/, Comment),
      rule(/<\?[^]*?(?:\?>|(?![^]))/, Comment.Preproc),
      rule(/<!ATTLIST\b/, Keyword, push('attributes', 'elementName')),
      rule(/<!ENTITY\b/, Keyword, push('entityName')),
      rule(/<![A-Za-z]+|<!\[|[[\]>]/, Keyword),
      include('parts'),
      rule(name, words(reserved, Name.Tag)),
      strayMark,
    ],
    parts: [
      whiteSpace,
      reference,
      // SGML allows a comment inside a declaration.
      rule(/--\s[^]*?--/, Comment),
      rule(/"/, Str.Double, push('double')),
      rule(/'/, Str.Single, push('single')),
      rule(/#[A-Z]+/, Keyword.Constant),
      rule(/[()|,*+?]/, Operator),
    ],
    elementName: [whiteSpace, rule(name, Name.Tag, pop), otherwise(pop)],
    entityName: [
      whiteSpace,
      rule(/%(?=\s)/, Operator),
      rule(name, Name.Entity, pop),
      otherwise(pop),
    ],
    attributes: [
      rule(/(?=[<>])/, Text, pop),
      include('parts'),
      rule(name, words(reserved, Name.Attribute)),
      strayMark,
    ],
    double: quoted('"', Str.Double),
    single: quoted("'", Str.Single),
  },
});
