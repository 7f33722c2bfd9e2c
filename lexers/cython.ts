import {
  Keyword,
  Name,
  Num,
  Str,
  Text,
  derive,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { stringBody } from './common/escaped-strings.ts';
import { identifier } from './common/identifiers.ts';
import python, { builtins, keywords, names } from './python.ts';

export const meta: Meta = {
  title: 'Cython',
  aliases: ['pyx', 'pyrex'],
  filenames: ['*.pyx', '*.pxd', '*.pxi'],
  mimetypes: ['text/x-cython', 'application/x-cython'],
};

const additions: WordList[] = [
  [Keyword, 'cdef cpdef ctypedef DEF ELIF ELSE IF include sizeof'],
  [Keyword, 'cppclass enum fused struct union', push('className')],
  [Keyword.Namespace, 'cimport', push('imports')],
  [Keyword.Reserved, 'api const extern gil inline noexcept nogil packed public readonly volatile'],
  [Keyword.Constant, 'NULL'],
  [
    Keyword.Type,
    `Py_UCS4 Py_hash_t Py_ssize_t bint char double float int long ptrdiff_t short signed size_t
    ssize_t unsigned void`,
  ],
];

const statementWord = /(?:assert|await|class|elif|if|print|raise|return|while|with|yield)\b/;
const prototype = re`^ *(?!${statementWord})\w+(?: \w+){0,4}(?: +\**|\*+ *)(?<!\b(?:and|else|in|is|not|or) )\w+`;
const modifier =
  /(?:api|class|const|cppclass|enum|extern|fused|inline|packed|public|readonly|struct|union|volatile)\b/;
const quotes = ['"""', "'''", '"', "'"];

export default derive(python, {
  states: {
    root: [
      rule(/(from)( +)([\w.]+)( +)(cimport)\b/, [
        Keyword.Namespace,
        Text,
        Name.Namespace,
        Text,
        Keyword.Namespace,
      ]),
      rule(re`(cp?def)( +)(?!${modifier})(${identifier})(?=(?: +\**|\*+ *)\w)`, [
        Keyword,
        Text,
        Keyword.Type,
      ]),
      python.states.root,
    ],
    expression: [
      rule(/\d+(?:ul{0,2}|ll?u?)\b/i, Num.Integer),
      // Unlike Python's, these strings have one class for both kinds of quote.
      rule(/[bcu](?=["'])/i, Str.Affix),
      quotes.map((quote) => rule(re`${quote}`, Str, push(quote))),
      python.states.expression,
    ],
    ...Object.fromEntries(
      quotes.map((quote) => [quote, stringBody(quote[1] ? re`${quote}` : re`${quote}|$`, Str)]),
    ),
    names: [
      // A C prototype has no keyword, and its name is often capitalised.
      rule(re`(?=[A-Z])${identifier}(?=\()(?<=${prototype})`, Name.Function),
      rule(re`(new|property)( +)(?!(?:and|else|for|if|in|is|not|or)\b)(${identifier})`, [
        Keyword,
        Text,
        Name,
      ]),
      rule(/(?:by|namespace)(?= +(?:["\d]|-\d))/, Keyword),
      names([...keywords, ...additions], builtins),
    ],
  },
});
