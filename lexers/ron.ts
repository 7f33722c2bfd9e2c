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
} from '../src/engine/vocabulary.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import { charLiteral, longString, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'RON',
  filenames: ['*.ron'],
  mimetypes: ['application/ron'],
};

const name = re`r#[\w.+-]+|${identifier}`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/#!\[[^[\]]*\]/, Comment.Preproc),
      rule(/b?r(#*)"[^]*?(?:"\1|(?![^]))/, Str),
      rule(/b?"/, Str, push('string')),
      rule(re`b?${charLiteral}`, Str.Char),
      numbers({ leadingPoint: true, afterPoint: /(?!\.)/, floatSuffix: /f/ }),
      rule(re`${name}(?= *:(?!:))`, Name.Attribute),
      rule(
        re`(?=[A-Z])${name}`,
        words(
          [
            [Keyword.Constant, 'None NaN'],
            [Name.Builtin, 'Some'],
          ],
          Name.Class,
        ),
      ),
      rule(name, words([[Keyword.Constant, 'true false inf']], Name)),
      rule(/[+-]/, Operator),
      strayMark,
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    string: longString('"'),
  },
});
