import {
  Keyword,
  Literal,
  Name,
  Num,
  Str,
  Text,
  Variable,
  lexer,
  re,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'csvs',
  aliases: ['csv-schema'],
  filenames: ['*.csvs'],
};

const column = re`[\w${wide}.-]+`;
const zone = /(?:Z|[-+]\d\d:\d\d)?/;
const time = /\d\d:\d\d:\d\d(?:\.\d+)?/;

const expressions = `and any checksum concat date empty ends file fileCount fileExists identical if
  in integrityCheck is length lowerCase noExt not notEmpty or partDate partUkDate positiveInteger
  range regex starts switch TAB ukDate unique upperCase uri uriDecode uuid4 version xDate xDateTime
  xDateTimeTz xTime`;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      blockComment,
      rule(re`\d{4}-\d\d-\d\d(?:T${time})?${zone}|${time}${zone}|\d\d/\d\d/\d{4}`, Literal.Date),
      rule(re`(?:${column}|"[^"\n]*"):|\$(?:${column}|"[^"\n]*")`, Variable),
      rule(/@\w+/, Keyword.Pseudo),
      // A regular expression may have quotes of its own, and strings have no escapes.
      rule(/(?<=regex\()".*?"(?=\))|"[^"\n]*"?/, Str.Double),
      rule(/'\\?.'/, Str.Char),
      rule(/-?\d+(?:\.\d+)?\b/, Num.Float),
      rule(column, words([[Keyword, expressions]], Name)),
      strayMark,
    ],
  },
});
