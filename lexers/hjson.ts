import {
  Keyword,
  Name,
  Num,
  Punctuation,
  Str,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { blockComment, hashComment, slashComment } from './common/comments.ts';
import { lineString, whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Hjson',
  filenames: ['*.hjson'],
  mimetypes: ['application/hjson'],
};

// A number or a constant is one only if nothing else follows: `3 apples` is a string.
const valueEnd = /(?=[ \t]*(?:[,\]}#]|\/[/*]|$))/;

export default lexer({
  states: {
    root: [include('members')],
    space: [whiteSpace, hashComment, slashComment, blockComment],
    members: [
      include('space'),
      rule(
        /(?:"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[^\s,:[\]{}"'][^\s,:[\]{}]*)(?=[ \t]*:)/,
        Name.Label,
      ),
      rule(/:/, Punctuation, push('value')),
      include('elements'),
    ],
    elements: [include('space'), rule(/[,\]}]/, Punctuation), otherwise(push('value'))],
    object: [rule(/\}/, Punctuation, pop), include('members')],
    array: [rule(/\]/, Punctuation, pop), include('elements')],
    value: [
      include('space'),
      rule(/\{/, Punctuation, goto('object')),
      rule(/\[/, Punctuation, goto('array')),
      rule(/'''[^]*?(?:'''|(?![^]))/, Str.Heredoc, pop),
      rule(/"/, Str.Double, goto('doubleQuoted')),
      rule(/'/, Str.Single, goto('singleQuoted')),
      rule(re`(?:true|false|null)${valueEnd}`, Keyword.Constant, pop),
      rule(re`-?(?:0|[1-9]\d*)${valueEnd}`, Num.Integer, pop),
      rule(re`-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?${valueEnd}`, Num.Float, pop),
      rule(/[^,\]}].*/, Str, pop),
      otherwise(pop),
    ],
    doubleQuoted: lineString('"', Str.Double),
    singleQuoted: lineString("'", Str.Single),
  },
});
