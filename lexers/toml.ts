import {
  Comment,
  Keyword,
  Literal,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  include,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'TOML',
  filenames: [
    '*.toml',
    'Pipfile',
    'poetry.lock',
    'Cargo.lock',
    'uv.lock',
    'pdm.lock',
    'Gopkg.lock',
  ],
  mimetypes: ['text/x-toml', 'application/toml'],
};

const bareKey = re`[\w${wide}-]+`;
const digits = /\d[\d_]*/;
const exponent = re`[eE][-+]?${digits}`;
const date = /\d{4}-\d\d-\d\d/;
const time = /\d\d:\d\d(?::\d\d(?:\.\d+)?)?/;
const escape = rule(
  /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[btnfre"\\]|[ \t]*$)/,
  Str.Escape,
);
const comment = rule(/#.*/, Comment);
const space = rule(/[^\S\n]+/, Text);
const placeholder = rule(/<[^<>\n]*>|[^\s=]/, Text);

export default lexer({
  states: {
    root: [
      rule(/\[\[?/, Keyword, push('header')),
      rule(/=/, Operator, push('value')),
      rule(/[,\]{}]/, Punctuation),
      include('key'),
    ],
    key: [
      rule(/\s+/, Text),
      comment,
      rule(bareKey, Name),
      rule(/\./, Punctuation),
      include('strings'),
      placeholder,
    ],
    header: [
      rule(/\]\]?|$/, Keyword, pop),
      rule(/[.=]/, Keyword),
      rule(bareKey, Name.Class),
      space,
      include('key'),
    ],
    value: [rule(/$|^(?=\[)/, Text, pop), include('values')],
    values: [
      space,
      comment,
      include('strings'),
      rule(re`${date}(?:[Tt ]${time}(?:[Zz]|[-+]\d\d:\d\d)?)?|${time}`, Literal.Date),
      rule(/0x[\da-fA-F_]+/, Num.Hex),
      rule(/0o[0-7_]+/, Num.Oct),
      rule(/0b[01_]+/, Num.Bin),
      rule(re`[-+]?(?:${digits}(?:\.${digits}${exponent}?|${exponent})|inf|nan)\b`, Num.Float),
      rule(re`[-+]?${digits}\b`, Num.Integer),
      rule(bareKey, words([[Keyword.Constant, 'true false']], Text)),
      rule(/\[/, Punctuation, push('array')),
      rule(/\{/, Punctuation, push('inlineTable')),
      rule(/[,=\]}]/, Punctuation),
      placeholder,
    ],
    array: [
      rule(/\]/, Punctuation, pop),
      // An array has no keys, so this one was left open.
      rule(/(?=\n[ \t]*[\w.-]+[ \t]*=)/, Text, pop),
      rule(/\n/, Text),
      include('values'),
    ],
    inlineTable: [
      rule(/\}|^(?=\[)/, Punctuation, pop),
      rule(/=/, Punctuation, push('inlineValue')),
      rule(/,/, Punctuation),
      include('key'),
    ],
    inlineValue: [rule(/(?=[,}]|$)/, Text, pop), include('values')],
    strings: [
      rule(/"""/, Str, push('multiline')),
      rule(/'''[^]*?(?:'{3,5}|(?![^]))|'[^'\n]*'?|"[^"\\\n]*"/, Str),
      rule(/"/, Str, push('string')),
    ],
    string: [rule(/"|$/, Str, pop), escape, rule(/[^"\\\n]+|\\/, Str)],
    multiline: [rule(/"{3,5}/, Str, pop), escape, rule(/[^"\\]+|["\\]/, Str)],
  },
});
