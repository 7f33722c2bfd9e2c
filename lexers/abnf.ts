import {
  Keyword,
  Literal,
  Name,
  Operator,
  Str,
  lexer,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { semicolonComment } from './common/assembly.ts';
import { strayMark, whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = { title: 'ABNF', filenames: ['*.abnf'], mimetypes: ['text/x-abnf'] };

const coreRules = 'ALPHA BIT CHAR CR CRLF CTL DIGIT DQUOTE HEXDIG HTAB LF LWSP OCTET SP VCHAR WSP';
const name = /[A-Za-z_][\w-]*/;

export default lexer({
  states: {
    root: [
      whiteSpace,
      semicolonComment,
      // A terminal has no escapes.
      rule(/(?:%[si])?"[^"\n]*"?/i, Str),
      // A terminal by its character codes.
      rule(/%[bdx][\da-f]+(?:[-.][\da-f]+)*/i, Literal),
      rule(/<[^<>\n]*>/, Str.Other),
      // HTTP's specifications add `#` for a list.
      rule(/\d*[*#]\d*|\d+|=\/?|[/|]/, Operator),
      rule(name, words([[Keyword, coreRules]], Name.Class)),
      strayMark,
    ],
  },
});
