import {
  Comment,
  Keyword,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  Variable,
  lexer,
  pop,
  push,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'M4',
  aliases: ['autoconf'],
  filenames: ['*.m4', 'configure.ac', 'configure.in'],
  mimetypes: ['application/x-m4'],
};

const builtins = `__file__ __gnu__ __line__ __program__ builtin changecom changequote changeword
  debugfile debugmode decr define defn divert divnum dumpdef errprint esyscmd eval ifdef ifelse incr
  m4exit m4wrap maketemp mkstemp patsubst popdef pushdef regexp sinclude substr syscmd sysval
  traceoff traceon translit undefine undivert`;

/** GNU M4 takes these as macros only before a parenthesis, and they are common words. */
const builtinsWithArguments = 'format include indir index len shift';

const shellWords = 'case do done elif else esac fi for if then until while';

export default lexer({
  states: {
    root: [
      whiteSpace,
      rule(/(?:m4_)?dnl\b.*/, Comment.Single),
      rule(
        /#[ \t]*(?:include|define|undef|if|ifn?def|elif|else|endif|error|pragma)\b/,
        Comment.Preproc,
      ),
      rule(/(?<![^\s[`)])#.*/, Comment.Single),
      rule(/\$(?:\d+|[#*@?]|[A-Za-z_]\w*|\{\w+\})/, Variable),
      rule(/@(?:<:|:>|S\||%:|\{:|:\}|&t)@|\\["`$\\]/, Str.Escape),
      rule(/(?:m4_|_?(?:A[CHMSTUX]|LT|PKG)_)\w+/, Name.Builtin),
      rule(
        /[A-Za-z_]\w*(?=\()/,
        words([[Keyword, `${builtins} ${builtinsWithArguments}`]], Name.Function),
      ),
      rule(/(?<=\w )[A-Za-z_]\w*/, words([[Keyword, builtins]], Text)),
      rule(/[A-Za-z_]\w*/, words([[Keyword, `${builtins} ${shellWords}`]], Text)),
      rule(/\d+(?:\.\d+)*\b/, Num),
      // Quoted text is usually code that is expanded later, so only a plain phrase is a string.
      rule(/`(?:[^`'()$\n]*)'/, Str.Single),
      rule(/"(?=[^"\n]*")/, Str.Double, push('string')),
      rule(/[()[\],`';]/, Punctuation),
      rule(/\w+|./, Text),
    ],
    string: [
      rule(/"|$/, Str.Double, pop),
      rule(/\$(?:\w+|[#*@?]|\{\w+\})/, Variable),
      rule(/\\./, Str.Escape),
      rule(/[^"$\\\n]+|./, Str.Double),
    ],
  },
});
