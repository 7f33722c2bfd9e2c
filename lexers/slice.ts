import {
  Keyword,
  Name,
  Operator,
  derive,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { strayMark } from './common/curly-syntax.ts';
import c, { name } from './c.ts';

export const meta: Meta = {
  title: 'Slice',
  aliases: ['ice'],
  filenames: ['*.ice', '*.slice'],
  mimetypes: ['text/slice'],
};

const keywords: WordList[] = [
  [
    Keyword,
    `class compact const custom dictionary enum exception extends idempotent implements interface
    local module optional out sequence stream struct throws typealias unchecked`,
  ],
  [Keyword.Constant, 'true false'],
  [
    Keyword.Type,
    `AnyClass Dictionary LocalObject Object Sequence Value bool byte double float float32 float64
    int int8 int16 int32 int64 long short string uint8 uint16 uint32 uint64 varint32 varint62
    varuint32 varuint62 void`,
  ],
];

export default derive(c, {
  states: {
    // A backslash makes a name of a keyword.
    names: [rule(re`\\?${name}`, words(keywords, Name))],
    signs: [rule(/[-+*<>=?]+/, Operator), strayMark],
  },
});
