import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { between, parentOption, parentText, until } from './common/templates.ts';

export const meta: Meta = {
  title: 'Velocity',
  aliases: ['vtl', 'html+velocity'],
  filenames: ['*.vm', '*.velocity', '*.fhtml', '*.vtl'],
  mimetypes: ['text/html+velocity'],
  options: parentOption,
};

const name = /[A-Za-z_]\w*/;
const bare = /else|end|break|stop/;
const withArguments = /set|if|elseif|foreach|include|parse|evaluate|define|macro/;
// Any other word after `#`, such as a colour or an anchor, is a macro only if it is called.
const directive = re`(?:${withArguments}(?=[ \t]*\()|@?${name}(?=\(| \( ?\$))`;
const special = re`[\\$]|#(?:[#*[{]|${bare}\b|${directive})`;

export default lexer({
  options: { parent: 'html' },
  states: {
    root: [
      rule(/##.*/, Comment.Single),
      rule(between(/#\*/, /\*#/), Comment.Multiline),
      rule(between(/#\[\[/, /\]\]#/), Str.Other),
      rule(/\\[\\$#]/, parentText),
      rule(re`(#\{)(${bare})(\})`, [Punctuation, Name.Function, Punctuation]),
      rule(re`(#)(${bare})\b`, [Punctuation, Name.Function]),
      rule(
        re`(#)(macro)([ \t]*\([ \t]*)(${name})`,
        [Punctuation, Name.Function, Punctuation, Name.Function],
        push('arguments'),
      ),
      rule(
        re`(#)(${directive})([ \t]*)(\()`,
        [Punctuation, Name.Function, Text, Punctuation],
        push('arguments'),
      ),
      rule(
        re`(#\{)(${name})(\}[ \t]*\()`,
        [Punctuation, Name.Function, Punctuation],
        push('arguments'),
      ),
      include('references'),
      rule(until(special), parentText),
    ],
    references: [
      rule(re`(\$!?\{)(${name})`, [Punctuation, Variable], push('formal', 'members')),
      rule(re`(\$!?)(${name})`, [Punctuation, Variable], push('members')),
    ],
    members: [
      rule(re`(\.)(${name})(\()`, [Punctuation, Name.Function, Punctuation], push('arguments')),
      rule(re`(\.)(${name})`, [Punctuation, Variable]),
      rule(/\[(?=[$\d"'-])/, Punctuation, push('arguments')),
      otherwise(pop),
    ],
    formal: [rule(/\|/, Operator, goto('arguments')), rule(/\}?/, Punctuation, pop)],
    arguments: [
      rule(/[)\]}]/, Punctuation, pop),
      rule(/[([{]/, Punctuation, push('arguments')),
      rule(/\s+/, Text),
      rule(/##.*/, Comment.Single),
      include('references'),
      rule(/"/, Str.Double, push('string')),
      rule(/'(?:[^']|'')*'/, Str.Single),
      rule(/\d+\.\d+(?:e[+-]?\d+)?/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(
        name,
        words(
          [
            [Keyword.Constant, 'true false null'],
            [Operator, 'in and or not eq ne lt le gt ge'],
          ],
          Name,
        ),
      ),
      rule(/\.\.|[-+*/%=!<>&|]/, Operator),
      rule(/[^\w\s]/, Punctuation),
    ],
    string: [
      rule(/"(?!")/, Str.Double, pop),
      include('references'),
      rule(/[^"$]+|""|\$/, Str.Double),
    ],
  },
});
