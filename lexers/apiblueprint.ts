import {
  Generic,
  Keyword,
  Num,
  Punctuation,
  Str,
  Text,
  Variable,
  derive,
  otherwise,
  pop,
  push,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import markdown from './markdown.ts';

export const meta: Meta = {
  title: 'API Blueprint',
  aliases: ['apib', 'api-blueprint'],
  filenames: ['*.apib'],
  mimetypes: ['text/vnd.apiblueprint'],
};

const sections = `Attribute Attributes Body Default Header Headers Include Items Members Model
  Parameter Parameters Properties Relation Request Response Sample Schema Values`;

export default derive(markdown, {
  start: ['metadata'],
  states: {
    metadata: [
      rule(/([\w-]+)(:)([ \t]*)(\S.*)?(\n|$)/, [Variable, Punctuation, Text, Str, Text]),
      otherwise(pop),
    ],
    leaves: [
      rule(/(#+ +)(Group|Data Structures)\b(.*)/, [Punctuation, Keyword, Generic.Heading]),
      rule(/(#+ )([^[\n]*)(\[[^[\]\n]*\])(?=[ \t]*$)/, [Punctuation, Generic.Heading, Str]),
      rule(/(?<=[-+*] )[A-Z]\w+(?![^\s:])/, words([[Keyword, sections]]), push('signature')),
      rule(/(?<=[-+*] )One Of$/, Keyword),
      rule(/^(?: {8}|\t\t)[ \t]*(?![*+-] )\S.*/, Str.Backtick),
      markdown.states.leaves,
    ],
    signature: [
      rule(/\b\d{3}\b/, Num),
      rule(/\([^()/\n]*\)/, Str),
      rule(/\w+|[^\n]/, Text),
      otherwise(pop),
    ],
  },
});
