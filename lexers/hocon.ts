import {
  Keyword,
  Literal,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  Variable,
  derive,
  include,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { hashComment, slashComment } from './common/comments.ts';
import json from './json.ts';

export const meta: Meta = {
  title: 'HOCON',
  filenames: ['*.hocon'],
  mimetypes: ['application/hocon'],
};

const unquoted = /(?:[^\s"{}[\]:=,+#$/]|\/(?!\/))+/;
const path = re`(?:[^\s"{}[\]:=,+#$/]|/(?!/)|"(?:[^"\\\n]|\\.)*")+`;
const number = /-?\d+(?:\.\d+(?:e[-+]?\d+)?|e[-+]?\d+)/i;
const unit = /(?:[a-z]+)?(?![\w.-])/i;

export default derive(json, {
  states: {
    root: [
      rule(/\s+/, Text),
      hashComment,
      slashComment,
      rule(/include(?=\s+(?:"|(?:required|url|file|classpath)\())/, Keyword, push('included')),
      rule(re`${path}(?=[ \t]*(?:[:={]|\+=))`, Name.Label),
      rule(/[:=]|\+=/, Punctuation, push('value')),
      rule(/[{}[\],]/, Punctuation),
      include('scalars'),
    ],
    // Unquoted URLs and host:port pairs are common in documents, and neither has a key in it.
    value: [rule(/(?=[{}[\],]|$)/, Text, pop), rule(/[^\S\n]+/, Text), include('scalars')],
    scalars: [
      hashComment,
      slashComment,
      rule(/"""[^]*?(?:"{3,}|(?![^]))/, Str.Double),
      rule(/"/, Str.Double, push('string')),
      rule(/(\$\{\??)([^}\n]*)(\}?)/, [Str.Interpol, Variable, Str.Interpol]),
      rule(re`${number}${unit}`, Num.Float),
      rule(re`-?\d+${unit}`, Num.Integer),
      rule(unquoted, words([[Keyword.Constant, 'true false null']], Literal)),
      rule(/[:=+$]/, Literal),
    ],
    included: [
      rule(/[ \t]+/, Text),
      rule(/required|url|file|classpath/, Name.Builtin),
      rule(/[()]/, Punctuation),
      rule(/"/, Str.Double, push('string')),
      otherwise(pop),
    ],
    string: [rule(/$/, Text, pop), include('wrappedString')],
  },
});
