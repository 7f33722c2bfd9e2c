import {
  Comment,
  Keyword,
  Name,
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
import { nestedComment, slashComment } from './common/comments.ts';
import { declaredName, lineString, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = { title: 'Chapel', aliases: ['chpl'], filenames: ['*.chpl'] };

const keywords: WordList[] = [
  [Keyword, 'iter operator proc', push('procedureName')],
  [Keyword, 'class enum interface module record union', push('typeName')],
  [Keyword.Declaration, 'config const in inout out param ref type var'],
  [
    Keyword,
    `align as atomic begin borrowed break by catch cobegin coforall continue defer delete dmapped
    do domain else except export extern for forall foreach forwarding if implements import include
    index init inline label lambda let lifetime local manage new noinit on only otherwise override
    owned pragma private prototype public reduce require return scan select serial shared single
    sparse subdomain super sync then this throw throws try unmanaged use when where while with
    yield zip`,
  ],
  [Keyword.Constant, 'true false nil none'],
  [Keyword.Type, 'bool bytes complex imag int locale nothing range real string uint void'],
  [Name.Builtin, 'Locales LocaleSpace here numLocales'],
];

const name = re`[A-Za-z_${wide}][\w$${wide}]*`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/b?(?:"""[^]*?(?:"""|(?![^]))|'''[^]*?(?:'''|(?![^])))/, Str),
      rule(/b?"/, Str, push('double')),
      rule(/b?'/, Str, push('single')),
      numbers({ leadingPoint: true, afterPoint: /(?![.a-df-zA-DF-Z_])/ }),
      rule(/@\w+(?:\.\w+)*/, Name.Decorator),
      rule(re`${name}(?=\()`, words(keywords, Name.Function)),
      rule(name, words(keywords, Name)),
      rule(/[-+*/%=!<>&|^~?#]|\.\.\.?/, Operator),
      strayMark,
    ],
    procedureName: declaredName(
      Name.Function,
      re`(?!(?:const|ref|type|param) )${name}(?:\.${name})?`,
    ),
    typeName: declaredName(Name.Class, name),
    comment: nestedComment('comment', /\/\*/, /\*\//),
    double: lineString('"'),
    single: lineString("'"),
  },
});
