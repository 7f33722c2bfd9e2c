import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  anyCaseWords,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { hashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Magik',
  filenames: ['*.magik'],
  mimetypes: ['text/x-magik', 'application/x-magik'],
};

const keywords: WordList[] = [
  [Keyword, '_method', push('method')],
  [
    Keyword,
    `_abstract _allresults _and _andif _block _catch _cf _class _clone _constant _continue
    _default _div _dynamic _elif _else _endblock _endcatch _endif _endlock _endloop _endmethod
    _endproc _endprotect _endtry _false _finally _for _gather _global _handling _if _import _is
    _isnt _iter _leave _local _lock _locking _loop _loopbody _maybe _mod _not _optional _or _orif
    _over _package _pragma _primitive _private _proc _protect _protection _recursive _return
    _scatter _self _super _then _thisthread _throw _true _try _unset _when _while _with _xor`,
  ],
];

// Bars quote any part of a name, and a backslash quotes one character.
const quoted = /\|[^|\n]*\||\\./;
const part = re`[\w!?${wide}]|${quoted}`;
const simpleName = re`(?:[A-Za-z_!?${wide}]|${quoted})${part}*`;
const name = re`${simpleName}(?::${simpleName})?`;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/##.*/, Comment.Doc),
      hashComment,
      rule(/"[^"\n]*"?|'[^'\n]*'?/, Str),
      rule(/%(?:[A-Za-z]\w*|[^\n])/, Str.Char),
      rule(re`:${part}+`, Str.Symbol),
      rule(re`@[ \t]*${part}+(?::${part}+)?`, Name.Label),
      rule(/\d+(?:r[\da-z]+(?:\.[\da-z]+)?|\.\d+)?(?:&[+-]?\d+)?(?:e[+-]?\d+)?/i, Num),
      rule(/_[a-z]+\b/i, anyCaseWords(keywords)),
      rule(name, Name),
      rule(/[-+*/<>=~^]/, Operator),
      strayMark,
    ],
    method: [
      rule(/[ \t]+/, Text),
      rule(re`(\.)(${simpleName})`, [Punctuation, Name.Function], pop),
      rule(name, Name.Class),
      otherwise(pop),
    ],
  },
});
