import {
  Keyword,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  derive,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type Token,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { wide } from './common/identifiers.ts';
import json from './json.ts';

export const meta: Meta = {
  title: 'JSON 5',
  filenames: ['*.json5'],
  mimetypes: ['application/json5', 'application/x-json5'],
};

const name = re`(?:[A-Za-z_$${wide}]|\\u)(?:[\w$${wide}]|\\u)*`;
const quotedKey = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/;
const beforeColon = /(?=(?:[ \t\n]|\/\/.*\n|\/\*[^*]*\*\/)*:)/;

const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}|(?=\n)`, token, pop),
  rule(/\\(?:u[\da-f]{4}|x[\da-f]{2}|[^])?/i, Str.Escape),
  rule(re`[^${quote}\\\n]+`, token),
];

export default derive(json, {
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      blockComment,
      rule(/[{}[\],:]+|\.\.\.|…|=>/, Punctuation),
      rule(re`(?:${name}|${quotedKey})${beforeColon}`, Name.Label),
      rule(/"/, Str.Double, push('double')),
      rule(/'/, Str.Single, push('single')),
      rule(/[-+]?0x[\da-f]+/i, Num.Hex),
      rule(/[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/i, Num.Float),
      rule(/[-+](?:Infinity|NaN)/, Keyword.Constant),
      rule(name, words([[Keyword.Constant, 'true false null Infinity NaN']], Text)),
      rule(/<[\w -]+>|[^]/, Text),
    ],
    double: quoted('"', Str.Double),
    single: quoted("'", Str.Single),
  },
});
