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
      python.states.root,
    ],
    expression: [rule(/\d+(?:ul{0,2}|ll?u?)\b/i, Num.Integer), python.states.expression],
    names: [
      rule(/c(?=')/, Str.Affix),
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
