import {
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  derive,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { longString, strayMark } from './common/curly-syntax.ts';
import c, { name } from './c.ts';

export const meta: Meta = {
  title: 'P4',
  filenames: ['*.p4'],
  mimetypes: ['text/x-p4'],
  signature: /^#include <(?:core|v1model|psa)\.p4>/m,
};

const keywords: WordList[] = [
  [Keyword.Declaration, 'header header_union struct', push('typeName')],
  [Keyword.Declaration, 'control package parser state table'],
  [Keyword.Type, 'packet_in packet_out'],
  [
    Keyword,
    `abstract action apply break const continue default else enum exit extern for if in inout out
    return select switch this transition typedef value_set`,
  ],
  [Keyword.Constant, 'true false'],
  [Name.Builtin, 'bit bool error int list match_kind string tuple varbit void'],
];

export default derive(c, {
  states: {
    literals: [
      rule(/"/, Str, push('string')),
      // A width and a signedness may come first, as in `8w0xFF`.
      rule(/\d\w*/, Num),
    ],
    names: [
      rule(re`@${name}`, Name.Label),
      rule(
        /(?<!\.)(?:(?:actions|default_action|entries|key|priority)(?= *=(?!=))|type(?= +\w))/,
        Keyword,
      ),
      rule(/\w+_t\b/, Name.Class),
      rule(name, words(keywords, Name)),
    ],
    signs: [rule(/[-+*%&|^~!<>=?.]+|\/=?/, Operator), strayMark],
    string: longString('"'),
  },
});
