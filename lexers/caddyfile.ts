import {
  Comment,
  Keyword,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  Variable,
  include,
  lexer,
  pop,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Caddyfile',
  aliases: ['caddy'],
  filenames: ['Caddyfile', '*.caddyfile', '*.Caddyfile'],
};

const wordEnd = /(?![^\s,])/;
const placeholder = rule(/\{[\w$%?>~][^\s{}"]*\}/, Variable);
const comment = rule(/(?<!\S)#.*/, Comment.Single);

export default lexer({
  states: {
    root: [
      rule(/\}/, Punctuation),
      rule(/&?\([\w.-]+\)/, Name.Function),
      // Outside a block, a line is a site's address if it looks like one.
      rule(/(?:localhost|[\w-]*[.:*[][^\s,]*)(?![^\s,])(?<!\.\.\.)/, Name.Namespace),
      rule(/,/, Punctuation),
      include('line'),
    ],
    block: [rule(/\}/, Punctuation, pop), include('line')],
    line: [
      whiteSpace,
      comment,
      rule(/\{(?!\S)/, Punctuation, push('block')),
      rule(
        /(@[\w.-]+)( +)((?:not +)?[a-z_]+)(?!\S)/,
        [Name.Label, Text, Keyword],
        push('arguments'),
      ),
      rule(/@[\w.-]+/, Name.Label, push('arguments')),
      rule(/import(?= )/, Keyword.Namespace, push('arguments')),
      rule(re`(?:not +)?[a-z_][a-z\d_]*(?!\S)`, Keyword, push('arguments')),
      rule(/[-+?>]?[A-Z][\w-]*:?(?!\S)/, Name.Attribute, push('arguments')),
      rule(/(?=\S)/, Text, push('arguments')),
    ],
    arguments: [
      rule(/$|(?=\{(?!\S))|(?<=[ \t])(?=\}(?!\S))/, Text, pop),
      rule(/[^\S\n]+|\\\n/, Text),
      comment,
      placeholder,
      rule(/"/, Str.Double, push('string')),
      rule(/`[^`]*`?/, Str.Backtick),
      rule(/<<([\w-]+)\n[^]*?(?:^[ \t]*\1\b|(?![^]))/, Str.Heredoc),
      rule(/(?<!\S)@[\w.-]+/, Name.Label),
      rule(re`(?<!\S)(?:on|off|true|false)${wordEnd}`, Name.Constant),
      rule(
        re`(?<!\S)(?:(?:\d+(?:\.\d+)?(?:[nuµm]?s|[mhd]))+|\d+(?:\.\d+)?(?:[KkMGT]i?[Bb]|xx)?)${wordEnd}`,
        Num,
      ),
      rule(/[^\s{]+|\{/, Str),
    ],
    string: [
      rule(/"/, Str.Double, pop),
      placeholder,
      rule(/\\["\\{]/, Str.Escape),
      rule(/[^"\\{]+|[^]/, Str.Double),
    ],
  },
});
