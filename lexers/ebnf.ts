import {
  Comment,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  lexer,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { blockComment, nestedComment, slashComment } from './common/comments.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'EBNF',
  aliases: ['bnf', 'rbnf'],
  filenames: ['*.ebnf', '*.bnf'],
  mimetypes: ['text/x-ebnf'],
};

const word = re`[A-Za-z_${wide}][\w${wide}]*(?:-[\w${wide}]+)*`;
const bracketedName = /<[^\s<>][^<>\n]*>/;

// ISO 14977, the W3C's notation and plain BNF are all called EBNF, and share this lexer.
export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/\(\*/, Comment.Multiline, push('comment')),
      blockComment,
      slashComment,
      rule(/#x[\da-fA-F]+/, Num.Hex),
      rule(/#.*/, Comment.Single),
      // The standard has no escapes, so a backslash alone between quotes is a terminal.
      rule(/"\\"(?!")|"(?:[^"\\\n]|\\.)*"?/, Str.Double),
      rule(/'\\'(?!')|'(?:[^'\\\n]|\\.)*'?/, Str.Single),
      rule(/`[^`\n]*`/, Str.Backtick),
      rule(/(?<![^\s=,|([{])\?[^?\n]+\?(?![^\s;,|.)\]}])/, Name.Entity),
      rule(/\[(?:\^[^\]\n]+|[^\s\]]*(?:\w-\w(?![a-z]{2})|#x)[^\s\]]*)\]/, Str.Regex),
      rule(
        re`(?:${bracketedName}|${word}(?: ${word}){0,5})(?=[ \t\n]*(?::{0,2}=|→))`,
        Name.Function,
      ),
      rule(re`${bracketedName}|${word}`, Name),
      rule(/\d+/, Num.Integer),
      rule(/:{0,2}=|\.\.\.?|[-|/!*+?~&^…]/, Operator),
      rule(/[!-/:-@[-`{-~]/, Punctuation),
    ],
    comment: nestedComment('comment', /\(\*/, /\*\)/),
  },
});
